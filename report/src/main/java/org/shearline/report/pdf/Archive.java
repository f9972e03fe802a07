package org.shearline.report.pdf;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfFileSpecification;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfStream;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.shearline.report.issue.Attachment;

/** What makes a file PDF/A-3u, for which OpenPDF has no switch: its metadata, color profile and attachments. */
final class Archive {
    /** PDF/A limits the length of a string. */
    private static final int LONGEST_TITLE = 500;

    /** With no version, so that the bytes do not depend on how OpenPDF finds its own. */
    private static final String PRODUCER = "OpenPDF";

    private Archive() {}

    static void describe(PdfWriter writer, String name, String program, LocalDate date) {
        String title = name.codePoints()
                .limit(LONGEST_TITLE)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
        PdfDictionary info = writer.getInfo();
        info.put(PdfName.TITLE, new PdfString(title, PdfObject.TEXT_UNICODE));
        info.put(PdfName.CREATOR, new PdfString(program, PdfObject.TEXT_UNICODE));
        info.put(PdfName.PRODUCER, new PdfString(PRODUCER));
        info.put(PdfName.CREATIONDATE, noon(date));
        writer.setXmpMetadata(xmp(title, program, date).getBytes(StandardCharsets.UTF_8));
    }

    private static String xmp(String title, String program, LocalDate date) {
        return String.format(Locale.ROOT, """
            <?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/">
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"
             xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
             xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
            <pdfaid:part>3</pdfaid:part>
            <pdfaid:conformance>U</pdfaid:conformance>
            <dc:title><rdf:Alt><rdf:li xml:lang="x-default">%s</rdf:li></rdf:Alt></dc:title>
            <xmp:CreatorTool>%s</xmp:CreatorTool>
            <xmp:CreateDate>%sT12:00:00Z</xmp:CreateDate>
            <pdf:Producer>%s</pdf:Producer>
            </rdf:Description>
            </rdf:RDF>
            </x:xmpmeta>
            <?xpacket end="r"?>""", escaped(title), escaped(program), date, PRODUCER);
    }

    static void addColorProfile(PdfWriter writer) throws IOException {
        PdfStream profile;
        try (InputStream in = Objects.requireNonNull(Archive.class.getResourceAsStream("sRGB.icc"), "sRGB.icc")) {
            profile = new PdfStream(in.readAllBytes());
        }
        profile.put(PdfName.N, new PdfNumber(3));
        profile.flateCompress();
        PdfDictionary intent = new PdfDictionary(PdfName.OUTPUTINTENT);
        intent.put(PdfName.S, PdfName.GTS_PDFA1);
        intent.put(PdfName.OUTPUTCONDITIONIDENTIFIER, new PdfString("sRGB"));
        intent.put(PdfName.DESTOUTPUTPROFILE, writer.addToBody(profile).getIndirectReference());
        writer.getExtraCatalog().put(PdfName.OUTPUTINTENTS, new PdfArray(intent));
    }

    static void attach(PdfWriter writer, List<Attachment> files, LocalDate date) throws IOException {
        PdfArray associated = new PdfArray();
        for (Attachment file : files) {
            PdfDictionary parameters = new PdfDictionary();
            parameters.put(PdfName.MODDATE, noon(date));
            PdfFileSpecification specification = PdfFileSpecification.fileEmbedded(
                    writer,
                    null,
                    file.name(),
                    file.content().get(),
                    file.type(),
                    parameters,
                    PdfStream.DEFAULT_COMPRESSION);
            specification.put(new PdfName("AFRelationship"), new PdfName(file.relationship()));
            writer.addFileAttachment(file.name(), specification);
            associated.add(specification.getReference());
        }
        if (!files.isEmpty()) {
            writer.getExtraCatalog().put(new PdfName("AF"), associated);
        }
    }

    private static PdfString noon(LocalDate date) {
        return new PdfString("D:" + DateTimeFormatter.BASIC_ISO_DATE.format(date) + "120000Z");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
