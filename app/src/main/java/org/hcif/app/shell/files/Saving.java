package org.hcif.app.shell.files;

import java.nio.file.Path;
import java.util.List;
import org.hcif.app.shell.documents.Documents;
import org.hcif.app.shell.documents.OpenDocument;
import org.hcif.app.shell.frame.Choice;
import org.hcif.app.shell.services.Services;
import org.hcif.app.workbench.Background;
import org.hcif.core.model.Model;

/** Saves and closes documents. What follows a save runs only if it succeeded, so a failure or Cancel loses nothing. */
public final class Saving {
    private final Services services;
    private final Documents documents;

    public Saving(Services services, Documents documents) {
        this.services = services;
        this.documents = documents;
    }

    public void save(OpenDocument document) {
        save(document, () -> {});
    }

    public void saveAs(OpenDocument document) {
        saveAs(document, () -> {});
    }

    public void close(OpenDocument document) {
        whenSettled(List.of(document), () -> documents.remove(document));
    }

    /** Asks about each unsaved document in turn, and goes on only if every one was saved or given up. */
    public void whenSettled(List<OpenDocument> pending, Runnable then) {
        if (pending.isEmpty()) {
            then.run();
            return;
        }
        OpenDocument document = pending.get(0);
        Runnable next = () -> whenSettled(pending.subList(1, pending.size()), then);
        document.finishTyping();
        if (!document.isDirty()) {
            next.run();
            return;
        }
        documents.show(document);
        services.dialogs.ask(
                "Save the changes to " + document.label.get() + "?",
                "If you do not save them, they are lost.",
                // Asking again covers an edit that was made while a slow save went on.
                new Choice("Save", () -> save(document, () -> whenSettled(pending, then))),
                new Choice("Don't save", next));
    }

    private void save(OpenDocument document, Runnable then) {
        document.finishTyping();
        document.stored
                .file()
                .ifPresentOrElse(file -> write(document, file, false, then), () -> saveAs(document, then));
    }

    private void saveAs(OpenDocument document, Runnable then) {
        document.finishTyping();
        document.chooseFileToSave("Save as", Opening.MODELS).ifPresent(file -> write(document, file, true, then));
    }

    private void write(OpenDocument document, Path file, boolean overwrite, Runnable then) {
        Model model = document.document().model();
        String name = file.getFileName().toString();
        var task = Background.task(
                "Saving " + name,
                () -> {
                    boolean free = overwrite || !document.stored.conflictsAt(file);
                    if (free) {
                        document.stored.save(model, file);
                    }
                    return free;
                },
                written -> {
                    if (written) {
                        saved(document, model);
                        then.run();
                    } else {
                        askAboutConflict(document, file, then);
                    }
                });
        services.disk.execute(services.follow(
                task,
                false,
                reason -> services.dialogs.error(
                        "Could not save " + name,
                        reason + "\n\nNothing on disk was changed, and your work is still open. "
                                + "Use “Save as” to put it somewhere else.")));
    }

    private void saved(OpenDocument document, Model model) {
        document.document().markSaved(model);
        document.updateLabel();
        document.notices.dismiss(FileWatch.TOPIC);
        document.notices.dismiss(Recovery.TOPIC);
        document.stored.file().ifPresent(file -> {
            services.recent.add(file);
            services.status.announce("Saved " + file);
        });
    }

    private void askAboutConflict(OpenDocument document, Path file, Runnable then) {
        services.dialogs.ask(
                file.getFileName() + " was changed by another program",
                "Overwriting it loses those changes.",
                new Choice("Save as…", () -> saveAs(document, then)),
                new Choice("Overwrite", () -> write(document, file, true, then)));
    }
}
