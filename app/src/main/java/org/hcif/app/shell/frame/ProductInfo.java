package org.hcif.app.shell.frame;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.image.Image;

/** The product's name, version and icon. */
public final class ProductInfo {
    public static final String NAME = "hCIF Studio";

    private ProductInfo() {}

    public static String version() {
        return Objects.requireNonNullElse(ProductInfo.class.getPackage().getImplementationVersion(), "(development)");
    }

    /** From small to large. */
    public static List<Image> icons() {
        return Stream.of(16, 32, 48, 128, 256).map(ProductInfo::icon).toList();
    }

    public static Image icon(int size) {
        return new Image(asset("icon/hcif-" + size + ".png"));
    }

    static String asset(String name) {
        return Objects.requireNonNull(ProductInfo.class.getResource("/org/hcif/assets/" + name), name)
                .toExternalForm();
    }
}
