package org.hcif.app.shell.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.collections.ListChangeListener;
import org.hcif.app.shell.documents.Documents;
import org.hcif.app.shell.documents.OpenDocument;
import org.hcif.app.shell.frame.Choice;
import org.hcif.app.shell.services.Failures;
import org.hcif.app.shell.services.Services;
import org.hcif.app.shell.storage.RecoveryCopy;
import org.hcif.app.shell.storage.StoredDocument;
import org.hcif.app.workbench.Background;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.model.Model;

/** Keeps a copy of all unsaved work on disk, and brings back what a process that died has left. */
public final class Recovery {
    static final String TOPIC = "recovery";

    private record Found(Model model, StoredDocument stored) {}

    private record Search(List<Found> found, List<String> unreadable) {}

    private final Services services;

    /** The documents that have a copy, and what it holds. */
    private final Map<OpenDocument, Model> kept = new HashMap<>();

    private boolean warned;

    public Recovery(Services services, Documents documents) {
        this.services = services;
        documents.all().addListener((ListChangeListener<OpenDocument>) change -> {
            while (change.next()) {
                change.getRemoved().forEach(this::discard);
            }
        });
    }

    /** Brings a document's copy up to date. */
    void keep(OpenDocument document) {
        Model model = document.document().model();
        if (!document.isDirty()) {
            discard(document);
        } else if (!model.equals(kept.put(document, model))) {
            services.disk.chore(() -> document.stored.keepForRecovery(model), failure -> {
                kept.remove(document, model);
                warn(Failures.reason(failure));
            });
        }
    }

    /** Opens the abandoned work, and then runs {@code next}. */
    public void restore(Opening opening, Saving saving, Runnable next) {
        var task = Background.task("Looking for unsaved work", this::search, search -> {
            for (Found found : search.found()) {
                OpenDocument document = opening.recovered(found.model(), found.stored());
                kept.put(document, found.model());
                document.notices.show(
                        TOPIC,
                        "This unsaved work was recovered from a window that did not close properly.",
                        new Choice("Save", () -> saving.save(document)),
                        new Choice("Close…", () -> saving.close(document)));
            }
            search.unreadable().forEach(text -> services.notices.show(text, text));
            next.run();
        });
        services.disk.execute(services.follow(task, false, reason -> {
            warn(reason);
            next.run();
        }));
    }

    private Search search() throws IOException {
        Search search = new Search(new ArrayList<>(), new ArrayList<>());
        for (RecoveryCopy copy : RecoveryCopy.adoptAbandoned(services.folder.recovery())) {
            try {
                search.found()
                        .add(new Found(
                                HcifReader.read(copy.model()),
                                new StoredDocument(copy, copy.origin().orElse(null))));
            } catch (ModelFileException e) {
                copy.abandon();
                search.unreadable()
                        .add("The unsaved work in " + copy.model() + " cannot be read, and stays there: "
                                + e.getMessage());
            }
        }
        return search;
    }

    private void discard(OpenDocument document) {
        kept.remove(document);
        services.disk.chore(document.stored.recovery()::discard, failure -> warn(Failures.reason(failure)));
    }

    private void warn(String reason) {
        if (!warned) {
            warned = true;
            services.notices.show(TOPIC, "Unsaved work cannot be protected against a crash, so save often. " + reason);
        }
    }
}
