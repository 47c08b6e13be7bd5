package org.hcif.app.shell.documents;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The open documents, and which is in front. With none in front, the window shows the start page. */
public final class Documents {
    private final ObservableList<OpenDocument> all = FXCollections.observableArrayList();
    private final ReadOnlyObjectWrapper<@Nullable OpenDocument> front = new ReadOnlyObjectWrapper<>();

    /** Only this class changes the list. */
    public ObservableList<OpenDocument> all() {
        return all;
    }

    public ReadOnlyObjectProperty<@Nullable OpenDocument> frontProperty() {
        return front.getReadOnlyProperty();
    }

    public Optional<OpenDocument> front() {
        return Optional.ofNullable(front.get());
    }

    /** A command for whichever document is in front when it runs. */
    public Runnable onFront(Consumer<OpenDocument> command) {
        return () -> front().ifPresent(command);
    }

    public Optional<OpenDocument> withFile(Path file) {
        return all.stream()
                .filter(open -> open.stored.file().filter(file::equals).isPresent())
                .findFirst();
    }

    public void add(OpenDocument document) {
        document.nameApartFrom(all.stream().map(open -> open.label.get()).toList());
        all.add(document);
        show(document);
    }

    public void show(@Nullable OpenDocument document) {
        if (!front().equals(Optional.ofNullable(document))) {
            front().ifPresent(former -> {
                former.finishTyping();
                former.inFront.set(false);
            });
            front.set(document);
            front().ifPresent(next -> next.inFront.set(true));
        }
    }

    /** Shows the next document (1) or the previous one (-1), wrapping around at the ends. */
    public void showNeighbour(int direction) {
        if (!all.isEmpty()) {
            show(all.get(Math.floorMod(all.indexOf(front.get()) + direction, all.size())));
        }
    }

    public void remove(OpenDocument document) {
        int index = all.indexOf(document);
        if (index < 0) {
            return;
        }
        if (document.inFront.get()) {
            show(all.size() == 1 ? null : all.get(index + 1 < all.size() ? index + 1 : index - 1));
        }
        all.remove(document);
        document.close();
    }
}
