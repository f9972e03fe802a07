package org.shearline.report.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file as it was first written, read byte by byte in the one layout that Shearline writes. Nothing is skipped, so two
 * files with the same digest are the same to any viewer. Only how streams were compressed is left out, since that
 * differs between builds of Java.
 *
 * @param end where it ends, and what was added begins
 */
public record FirstRevision(int end, String digest) {
    private static final String HEADER = "%PDF-1.7\n%\u00E2\u00E3\u00CF\u00D3\n";
    private static final String STREAM_END = "\nendstream\nendobj\n";
    private static final Pattern OBJECT = Pattern.compile("\\d{1,9} 0 obj\n<<[^\n]*>>(stream|\nendobj)\n");
    private static final Pattern LENGTH = Pattern.compile("/Length (\\d{1,9})(?=[/>])");
    private static final Pattern WIDTHS = Pattern.compile("/W\\[1 ([1-4]) 2]");

    /** Empty if the file does not start in that layout, as when another program has saved it. */
    public static Optional<FirstRevision> of(String name, byte[] file) {
        try {
            return read(file, new Inflation(name), MessageDigest.getInstance("SHA-256"));
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<FirstRevision> read(byte[] file, Inflation inflation, MessageDigest whole)
            throws IOException, NoSuchAlgorithmException {
        String text = new String(file, StandardCharsets.ISO_8859_1);
        Map<Long, Integer> objectAt = new HashMap<>();
        MessageDigest part = MessageDigest.getInstance(whole.getAlgorithm());
        Matcher object = OBJECT.matcher(text);
        int at = HEADER.length();
        while (text.startsWith(HEADER) && object.region(at, text.length()).lookingAt()) {
            objectAt.put((long) at, objectAt.size());
            if (!object.group(1).equals("stream")) {
                whole.update(object.group().getBytes(StandardCharsets.ISO_8859_1));
                at = object.end();
                continue;
            }
            Matcher length = LENGTH.matcher(object.group());
            int from = object.end();
            int to = length.find() ? from + Integer.parseInt(length.group(1)) : -1;
            if (!text.startsWith(STREAM_END, to)) {
                break;
            }
            String head = length.replaceFirst("/Length");
            Matcher widths = WIDTHS.matcher(head);
            boolean last = head.contains("/Type/XRef") && widths.find();
            ByteArrayOutputStream table = new ByteArrayOutputStream();
            OutputStream data = last ? table : new DigestOutputStream(OutputStream.nullOutputStream(), part);
            if (!head.contains("/Filter/FlateDecode")) {
                data.write(file, from, to - from);
            } else if (inflation.inflate(file, from, to, 64 << 20, data) != to - from) {
                break;
            }
            int width = last ? Integer.parseInt(widths.group(1)) : 0;
            whole.update((last ? widths.replaceFirst("/W") : head).getBytes(StandardCharsets.ISO_8859_1));
            whole.update(part.digest());
            if (last) {
                String trailer = STREAM_END + "startxref\n" + at + "\n%%EOF\n";
                return text.startsWith(trailer, to) && addTable(table.toByteArray(), width, objectAt, whole)
                        ? Optional.of(new FirstRevision(
                                to + trailer.length(), HexFormat.of().formatHex(whole.digest())))
                        : Optional.empty();
            }
            at = to + STREAM_END.length();
        }
        return Optional.empty();
    }

    /** Adds the cross-reference table, with each offset as the place of its object in the order of the file. */
    private static boolean addTable(byte[] table, int width, Map<Long, Integer> objectAt, MessageDigest digest) {
        if (table.length % (width + 3) != 0) {
            return false;
        }
        ByteBuffer entries = ByteBuffer.wrap(table);
        while (entries.hasRemaining()) {
            byte type = entries.get();
            long place = 0;
            for (int i = 0; i < width; i++) {
                place = place << Byte.SIZE | Byte.toUnsignedLong(entries.get());
            }
            digest.update(ByteBuffer.allocate(11)
                    .put(type)
                    .putLong(type == 1 ? objectAt.getOrDefault(place, -1) : place)
                    .putShort(entries.getShort())
                    .array());
        }
        return true;
    }
}
