package org.hcif.app.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.SplitMenuButton;
import org.hcif.app.inspector.fix.Fix;
import org.hcif.app.workbench.Controls;

/** A fix, ready to be clicked. */
public record Offer(String title, Runnable action, List<Offer> alternatives) {
    public static Offer of(Fix fix, Consumer<Fix> apply) {
        return new Offer(
                fix.title(),
                () -> apply.accept(fix),
                fix.alternatives().stream().map(other -> of(other, apply)).toList());
    }

    /** It takes no focus, so that a field that is being typed in stays open. */
    public ButtonBase button() {
        ButtonBase button;
        if (alternatives.isEmpty()) {
            button = Controls.button(title, action);
        } else {
            SplitMenuButton split = new SplitMenuButton();
            split.setMnemonicParsing(false);
            split.setText(title);
            split.setOnAction(event -> action.run());
            alternatives.forEach(other -> split.getItems().add(Controls.item(other.title, other.action)));
            button = split;
        }
        button.setFocusTraversable(false);
        button.getStyleClass().addAll(Styles.SMALL, "offer");
        return button;
    }
}
