module host {
    requires org.shearline.api;
    requires com.github.librepdf.openpdf;
}
