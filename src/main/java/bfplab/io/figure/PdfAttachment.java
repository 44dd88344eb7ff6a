package bfplab.io.figure;

import bfplab.problem.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;

/** The scenario as a file attached to a PDF, where any viewer can save it from. */
final class PdfAttachment {
    private static final String NAME = "bfp-lab-scenario.json";
    private static final int LONGEST = 256 << 20;

    private PdfAttachment() {}

    static void attach(PDDocument document, String scenario) throws IOException {
        PDComplexFileSpecification file = new PDComplexFileSpecification();
        file.setFile(NAME);
        file.setEmbeddedFile(new PDEmbeddedFile(
                document,
                new ByteArrayInputStream(scenario.getBytes(StandardCharsets.US_ASCII)),
                COSName.FLATE_DECODE));
        PDEmbeddedFilesNameTreeNode files = new PDEmbeddedFilesNameTreeNode();
        files.setNames(Map.of(NAME, file));
        PDDocumentNameDictionary names = new PDDocumentNameDictionary(document.getDocumentCatalog());
        names.setEmbeddedFiles(files);
        document.getDocumentCatalog().setNames(names);
    }

    static Optional<String> read(byte[] bytes) {
        try (PDDocument document = Loader.loadPDF(bytes)) {
            PDEmbeddedFilesNameTreeNode files =
                    new PDDocumentNameDictionary(document.getDocumentCatalog()).getEmbeddedFiles();
            PDComplexFileSpecification file = files == null ? null : files.getValue(NAME);
            if (file == null || file.getEmbeddedFile() == null) {
                return Optional.empty();
            }
            try (InputStream text = file.getEmbeddedFile().createInputStream()) {
                return Optional.of(new String(text.readNBytes(LONGEST), StandardCharsets.UTF_8));
            }
        } catch (IOException fault) {
            throw new InvalidInputException(
                    "",
                    "This PDF is damaged or locked: " + fault.getMessage() + ". Open another copy, or export it again.",
                    fault);
        }
    }
}
