package org.shearline.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.text.PDFTextStripper;

/**
 * A PDF as another program reads it.
 *
 * @param text that of its pages and figures, with each run of white space as one space
 * @param hidden its bookmarks and metadata
 */
record Pdf(String text, String hidden, boolean hasAttachments) {
    static Pdf of(Path file) throws IOException {
        try (PDDocument document = Loader.loadPDF(Files.readAllBytes(file))) {
            String xmp = new String(document.getDocumentCatalog().getMetadata().toByteArray(), StandardCharsets.UTF_8);
            return new Pdf(
                    new PDFTextStripper().getText(document).replaceAll("[\\s\\u00A0]+", " "),
                    bookmarks(document.getDocumentCatalog().getDocumentOutline())
                            + document.getDocumentInformation().getTitle()
                            + xmp,
                    Optional.ofNullable(document.getDocumentCatalog().getNames())
                            .map(names -> names.getEmbeddedFiles())
                            .isPresent());
        }
    }

    private static String bookmarks(PDOutlineNode parent) {
        StringBuilder titles = new StringBuilder();
        for (PDOutlineItem item : parent.children()) {
            titles.append(item.getTitle()).append(' ').append(bookmarks(item));
        }
        return titles.toString();
    }
}
