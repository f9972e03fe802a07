package org.shearline.report.pdf;

import com.lowagie.text.Image;
import java.io.IOException;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.report.ink.Raster;

/** Turns rasters into PDF images. */
final class Images {
    private Images() {}

    /** A JPEG goes in as it is, since decoders differ in their rounding. */
    static Image of(Raster raster) {
        if (raster.isPng()) {
            return fromPixels(raster);
        }
        try {
            Image jpeg = Image.getInstance(raster.picture().bytes());
            jpeg.tagICC(null);
            return jpeg;
        } catch (IOException | RuntimeException e) {
            throw new InputException(Problem.of("is a kind of JPEG that a PDF cannot hold; save it as PNG")
                    .in(raster.picture().name()));
        }
    }

    private static Image fromPixels(Raster raster) {
        byte[] colors = new byte[3 * raster.width() * raster.height()];
        byte[] alphas = new byte[raster.width() * raster.height()];
        boolean opaque = true;
        for (int i = 0; i < alphas.length; i++) {
            int pixel = raster.pixel(i % raster.width(), i / raster.width());
            alphas[i] = (byte) (pixel >> 24);
            colors[3 * i] = (byte) (pixel >> 16);
            colors[3 * i + 1] = (byte) (pixel >> 8);
            colors[3 * i + 2] = (byte) pixel;
            opaque &= pixel >>> 24 == 0xFF;
        }
        Image image = Image.getInstance(raster.width(), raster.height(), 3, Byte.SIZE, colors);
        if (!opaque) {
            Image mask = Image.getInstance(raster.width(), raster.height(), 1, Byte.SIZE, alphas);
            mask.makeMask();
            image.setImageMask(mask);
        }
        return image;
    }
}
