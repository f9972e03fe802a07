package org.shearline.report.ink;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.report.Picture;

/** A PNG or JPEG image that has been read to its end. */
public final class Raster {
    private static final long MOST_PIXELS = 9_000_000;
    private static final int PNG_START = 0x89504E47;
    private static final int PNG_DATA = 0x49444154;
    private static final int PNG_RESOLUTION = 0x70485973;
    private static final int JFIF = 0x4A464946;
    private static final double INCH_IN_METERS = 0.0254;

    private final Picture picture;
    private final boolean png;
    private final BufferedImage image;

    /** Throws an {@link InputException} for an image that is damaged, too large or of another kind. */
    public Raster(Picture picture) {
        this.picture = picture;
        byte[] bytes = picture.bytes();
        png = bytes.length > Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == PNG_START;
        if (!png && (bytes.length < 2 || bytes[0] != (byte) 0xFF || bytes[1] != (byte) 0xD8)) {
            throw refusal(picture, "is not a PNG or JPEG image; save it as PNG");
        }
        image = decode(picture, png);
    }

    private static BufferedImage decode(Picture picture, boolean png) {
        ImageReader reader =
                ImageIO.getImageReadersByFormatName(png ? "png" : "jpeg").next();
        // A JPEG that is cut short gives only a warning.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(picture.bytes()))) {
            reader.setInput(in, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw refusal(
                        picture,
                        "is " + reader.getWidth(0) + " by " + reader.getHeight(0)
                                + " pixels, and the most is 9 million in all; save it at 600 dpi or less");
            }
            BufferedImage image = reader.read(0);
            if (!png && (!warnings.isEmpty() || image.getColorModel().getNumComponents() > 3)) {
                throw refusal(picture, "is a damaged or CMYK JPEG; save it again as PNG");
            }
            return image;
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw refusal(picture, "is a damaged image; save it again as PNG");
        } finally {
            reader.dispose();
        }
    }

    private static InputException refusal(Picture picture, String message) {
        return new InputException(Problem.of(message).in(picture.name()));
    }

    public Picture picture() {
        return picture;
    }

    public boolean isPng() {
        return png;
    }

    public int width() {
        return image.getWidth();
    }

    public int height() {
        return image.getHeight();
    }

    /** A pixel as alpha, red, green and blue. */
    public int pixel(int x, int y) {
        int color = image.getRGB(x, y);
        if (image.getColorModel().getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return color;
        }
        // Java takes gray samples as linear, and would lighten them.
        int gray =
                image.getRaster().getSample(x, y, 0) >> (image.getSampleModel().getSampleSize(0) - Byte.SIZE);
        return (color & 0xFF000000) | (gray * 0x010101);
    }

    /** The pixels to an inch across, if the file says. */
    public OptionalDouble resolution() {
        ByteBuffer bytes = ByteBuffer.wrap(picture.bytes());
        if (!png) {
            int unit = bytes.getInt(6) == JFIF ? bytes.get(13) : 0;
            return unit == 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(bytes.getChar(14) * (unit == 1 ? 1 : 100 * INCH_IN_METERS));
        }
        // A chunk is its length, type, data and checksum.
        for (int at = 8;
                at > 0 && at < bytes.limit() - 17 && bytes.getInt(at + 4) != PNG_DATA;
                at += Math.max(0, bytes.getInt(at)) + 12) {
            if (bytes.getInt(at + 4) == PNG_RESOLUTION && bytes.get(at + 16) == 1) {
                return OptionalDouble.of(bytes.getInt(at + 8) * INCH_IN_METERS);
            }
        }
        return OptionalDouble.empty();
    }

    /** The image at a width in points, standing on the baseline. */
    public Box at(double points) {
        return new Box(points, points * height() / width(), 0, (canvas, x, y) -> {})
                .over((canvas, area) -> canvas.image(this, area));
    }
}
