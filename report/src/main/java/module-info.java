/** Sets a calculation as a PDF or a web page. Hosts reach it through the service loader. */
@org.jspecify.annotations.NullMarked
module org.shearline.report {
    requires static org.jspecify;
    requires com.github.librepdf.openpdf;
    requires freemarker;
    requires java.desktop;
    requires java.logging;
    requires java.naming;
    requires java.xml;
    requires org.bouncycastle.pkix;
    requires org.bouncycastle.provider;
    requires org.bouncycastle.util;
    requires org.shearline.api;

    opens org.shearline.report.view to
            freemarker;

    provides org.shearline.api.spi.Notary with
            org.shearline.report.PdfNotary;
    provides org.shearline.api.spi.Renderer with
            org.shearline.report.HtmlRenderer,
            org.shearline.report.PdfRenderer;
}
