package org.hcif.app.benchmark;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Sees another process as its user does: through the pixels of the screen, and the keyboard. */
final class ScreenWatch {
    record Pixel(int x, int y, int rgb) {}

    private static final int SAMPLES = 200;
    private static final int UNPAINTED = Color.WHITE.getRGB();

    private final Robot robot;
    private final Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
    private final Pixel desktop;

    ScreenWatch() throws AWTException {
        robot = new Robot();
        int x = screen.width / 2;
        int y = screen.height / 2;
        desktop = new Pixel(x, y, robot.getPixelColor(x, y).getRGB());
        // Without a window manager, keys go to the window under the pointer. Here, that is on no control of ours.
        robot.mouseMove(x, y);
    }

    BufferedImage capture() {
        return robot.createScreenCapture(screen);
    }

    /** Waits until the screen shows more than a blank window, and has not changed for a while. */
    BufferedImage captureWhenStill(long millis) throws InterruptedException {
        BufferedImage earlier;
        BufferedImage now = capture();
        do {
            earlier = now;
            Thread.sleep(millis);
            now = capture();
        } while (isBlank(now) || !Arrays.equals(colours(earlier), colours(now)));
        return now;
    }

    private boolean isBlank(BufferedImage picture) {
        return Arrays.stream(colours(picture)).allMatch(rgb -> rgb == UNPAINTED || rgb == desktop.rgb);
    }

    private static int[] colours(BufferedImage picture) {
        return picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
    }

    /** A sample of the pixels that tell a picture from each of the others, and from a blank window. */
    static List<Pixel> telling(BufferedImage picture, BufferedImage... others) {
        List<Pixel> pixels = new ArrayList<>();
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                Pixel pixel = new Pixel(x, y, picture.getRGB(x, y));
                if (pixel.rgb != UNPAINTED
                        && Stream.of(others).allMatch(other -> other.getRGB(pixel.x, pixel.y) != pixel.rgb)) {
                    pixels.add(pixel);
                }
            }
        }
        if (pixels.size() < SAMPLES) {
            throw new IllegalStateException("nothing has changed on the screen");
        }
        Collections.shuffle(pixels, new Random(1));
        return List.copyOf(pixels.subList(0, SAMPLES));
    }

    boolean shows(List<Pixel> pixels) {
        return pixels.stream()
                .allMatch(pixel -> robot.getPixelColor(pixel.x, pixel.y).getRGB() == pixel.rgb);
    }

    boolean showsAWindow() {
        return !shows(List.of(desktop));
    }

    void pressWithControl(int key) {
        robot.keyPress(KeyEvent.VK_CONTROL);
        robot.keyPress(key);
        robot.keyRelease(key);
        robot.keyRelease(KeyEvent.VK_CONTROL);
    }
}
