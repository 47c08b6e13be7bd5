package org.hcif.app.animator.session;

import javafx.beans.property.ReadOnlyObjectWrapper;
import org.hcif.app.animator.run.Frame;
import org.hcif.app.animator.run.Moment;
import org.hcif.app.animator.run.MoveWindows;
import org.hcif.app.workbench.Worker;
import org.jspecify.annotations.Nullable;

/** Keeps the windows of the coming delay up to date, off the UI thread. */
final class LookAhead {
    final ReadOnlyObjectWrapper<@Nullable MoveWindows> windows = new ReadOnlyObjectWrapper<>();

    private final Worker worker = new Worker();
    private @Nullable Moment asked;
    private double askedUntil;

    /** During play, the windows are computed once after each action, and reused until the next. */
    void follow(@Nullable Frame frame, double until, boolean playing) {
        Moment moment = frame == null || frame.moment().step() == null ? null : frame.moment();
        if (moment != null && asked != null && (playing ? serves(asked, moment) : isAsked(moment, until))) {
            return;
        }
        asked = moment;
        askedUntil = until;
        worker.stop();
        if (moment == null) {
            windows.set(null);
            return;
        }
        worker.submit(this, job -> {
            MoveWindows found = MoveWindows.ahead(moment, until);
            job.deliver(() -> {
                if (asked != null && serves(moment, asked)) {
                    windows.set(found);
                    askedUntil =
                            found.obstacle() == null && playing ? found.end().time() : askedUntil;
                }
            });
        });
    }

    private boolean isAsked(Moment moment, double until) {
        return asked != null && asked.coincides(moment) && until == askedUntil;
    }

    private boolean serves(Moment earlier, Moment moment) {
        return moment.continues(earlier) && moment.time() <= askedUntil;
    }

    void close() {
        worker.close();
    }
}
