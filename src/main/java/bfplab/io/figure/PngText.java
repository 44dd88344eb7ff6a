package bfplab.io.figure;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;

/** Finds a text among a PNG's chunks. ImageIO checks no checksum, and newer JDKs cut long compressed text short. */
final class PngText {
    private static final int SIGNATURE = 8;
    private static final int LONGEST = 256 << 20;

    private PngText() {}

    /** Image tools may rewrite the chunk as any of PNG's three kinds of text. */
    static Optional<String> find(byte[] png, String keyword) throws IOException {
        byte[] prefix = (keyword + '\0').getBytes(StandardCharsets.ISO_8859_1);
        Optional<String> found = Optional.empty();
        ByteBuffer rest = ByteBuffer.wrap(png).position(Math.min(SIGNATURE, png.length));
        for (String type = ""; !type.equals("IEND"); ) {
            int length = rest.remaining() < 12 ? -1 : rest.getInt();
            if (length < 0 || length > rest.remaining() - 8) {
                throw new IOException("the end of the file is missing");
            }
            int at = rest.position();
            type = new String(png, at, 4, StandardCharsets.ISO_8859_1);
            CRC32 checksum = new CRC32();
            checksum.update(png, at, 4 + length);
            if (rest.position(at + 4 + length).getInt() != (int) checksum.getValue()) {
                throw new IOException("a checksum does not match");
            }
            if (type.matches("tEXt|zTXt|iTXt")
                    && length > prefix.length
                    && Arrays.equals(png, at + 4, at + 4 + prefix.length, prefix, 0, prefix.length)) {
                found = Optional.of(
                        text(type, new ByteArrayInputStream(png, at + 4 + prefix.length, length - prefix.length)));
            }
        }
        return found;
    }

    private static String text(String type, InputStream body) throws IOException {
        boolean isInternational = type.equals("iTXt");
        boolean isCompressed = isInternational ? body.read() == 1 : type.equals("zTXt");
        body.skipNBytes(type.equals("tEXt") ? 0 : 1);
        // The language and the translated keyword each end with a 0.
        for (int ends = isInternational ? 2 : 0; ends > 0; ) {
            ends -= body.read() <= 0 ? 1 : 0;
        }
        try (InputStream text = isCompressed ? new InflaterInputStream(body) : body) {
            return new String(
                    text.readNBytes(LONGEST), isInternational ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
        }
    }
}
