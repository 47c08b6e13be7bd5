package org.hcif.app.tutorial;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javafx.geometry.Bounds;
import javafx.scene.Scene;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;

/** The manual's screenshots. A test run checks that each is there, and with {@code -Dpictures} takes it anew. */
final class Pictures {
    static final Path DOCS = Path.of("..", "docs");

    private Pictures() {}

    /** Call it on the UI thread. The area is in the scene's coordinates. */
    static Path take(String name, Scene scene, Bounds area) throws IOException {
        Path file = DOCS.resolve("images").resolve(name + ".png");
        if (Boolean.getBoolean("pictures")) {
            WritableImage whole = scene.snapshot(null);
            int width = (int) area.getWidth();
            int height = (int) area.getHeight();
            int[] pixels = new int[width * height];
            whole.getPixelReader()
                    .getPixels(
                            (int) area.getMinX(),
                            (int) area.getMinY(),
                            width,
                            height,
                            PixelFormat.getIntArgbInstance(),
                            pixels,
                            0,
                            width);
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            image.setRGB(0, 0, width, height, pixels, 0, width);
            ImageIO.write(image, "png", file.toFile());
        }
        assertThat(file).isNotEmptyFile();
        return file;
    }
}
