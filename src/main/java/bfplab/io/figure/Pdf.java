package bfplab.io.figure;

import bfplab.figure.FigureFormat;
import bfplab.io.text.AtomicFile;
import bfplab.io.text.TextFiles;
import bfplab.paint.FontFace;
import bfplab.paint.Java2d;
import bfplab.paint.Page;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** A figure as a PDF of its own size, with the glyphs that it uses. */
final class Pdf {
    private Pdf() {}

    static void write(Path file, Export export) {
        FigureFormat format = export.format();
        PDRectangle size =
                new PDRectangle((float) format.points(format.width()), (float) format.points(format.height()));
        AtomicFile.write(file, out -> {
            try (PDDocument document = new PDDocument();
                    Embedder fonts = new Embedder(document)) {
                PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
                graphics.setFontTextDrawer(fonts);
                graphics.scale(format.points(1), format.points(1));
                new Page(export.figure(), format, Java2d.MEASURER).paint(new Java2d(graphics, Java2d::font));
                graphics.dispose();
                PDPage page = new PDPage(size);
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    content.drawForm(graphics.getXFormObject());
                }
                document.getDocumentInformation().setCreator("BFP Lab");
                PdfAttachment.attach(document, export.scenario());
                // pdflatex includes version 1.5 without a warning.
                document.getDocument().setVersion(1.5f);
                document.save(TextFiles.reopenable(out), CompressParameters.NO_COMPRESSION);
            }
        });
    }

    /** Text in any other font becomes outlines. */
    private static final class Embedder extends PdfBoxGraphics2DFontTextDrawer {
        private final PDDocument document;
        private final Map<FontFace, PDFont> loaded = new EnumMap<>(FontFace.class);

        Embedder(PDDocument document) {
            this.document = document;
        }

        @Override
        protected boolean hasDynamicFontMapping() {
            return true;
        }

        @Override
        protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) throws IOException {
            FontFace face = Stream.of(FontFace.values())
                    .filter(ours -> Java2d.font(ours).getName().equals(font.getName()))
                    .findAny()
                    .orElse(null);
            if (face != null && !loaded.containsKey(face)) {
                try (InputStream file = face.open()) {
                    PDType0Font embedded = PDType0Font.load(document, file, true);
                    loaded.put(face, embedded);
                }
            }
            return face == null ? null : loaded.get(face);
        }
    }
}
