package org.shearline.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Holds bytes in pieces, so that a long report needs no more memory than its size. */
final class Spool extends OutputStream {
    private static final int PIECE = 1 << 18;

    private final List<byte[]> full = new ArrayList<>();
    private final ByteArrayOutputStream last = new ByteArrayOutputStream();

    @Override
    public void write(int one) {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        last.write(bytes, from, length);
        if (last.size() >= PIECE) {
            full.add(last.toByteArray());
            last.reset();
        }
    }

    void writeTo(OutputStream out) throws IOException {
        for (byte[] piece : full) {
            out.write(piece);
        }
        last.writeTo(out);
    }
}
