package org.hcif.app.animator.run;

import org.jspecify.annotations.Nullable;

/** The present run, the former one, and the moment shown. Moving through it changes no run. */
public final class Timeline {
    /** The run that the present one branched off from. */
    @Nullable
    Trace former;
    /** Whether the moment shown has just been reached by its step. */
    boolean stepped;

    private Recording recording;
    private @Nullable Moment past;

    Timeline(Recording recording) {
        this.recording = recording;
    }

    Recording recording() {
        return recording;
    }

    public Moment shown() {
        return past == null ? recording.last() : past;
    }

    /** The moment shown, unless that is the last. */
    @Nullable
    Moment past() {
        return past;
    }

    /** Shows the end of another run. */
    void replace(Recording next) {
        recording = next;
        past = null;
    }

    void keepAsFormer() {
        former = recording.trace();
    }

    public void forgetFormer() {
        former = null;
    }

    /** Makes the moment shown the last one. What came after it stays as the former run. */
    void branch() {
        if (past != null) {
            keepAsFormer();
            recording.cutAfter(past);
            past = null;
        }
    }

    private void view(Moment moment) {
        past = moment.coincides(recording.last()) ? null : moment;
    }

    /** Shows what corresponds to a moment of another run. */
    void viewAgain(@Nullable Moment viewed) {
        if (viewed != null) {
            Moment row = recording.trace().moment(viewed.index());
            view(row.time() == viewed.time() ? row : recording.trace().at(viewed.time()));
        }
    }

    public void seek(double time) {
        view(recording.trace().at(time));
    }

    public void show(long index) {
        view(recording.trace().moment(index));
    }

    public void back() {
        show(shown().index() - 1);
    }

    /** Shows the next moment that is recorded, if there is one. */
    public boolean forward() {
        if (past == null) {
            return false;
        }
        view(recording.trace().after(past));
        stepped = shown().kind() == Moment.Kind.ACTION;
        return true;
    }

    /** Moves through what is recorded by some time, or only up to its next action. */
    public void playBack(double duration, boolean toAction) {
        double target = shown().time() + duration;
        while (past != null && recording.trace().after(past).time() <= target) {
            forward();
            if (stepped && toAction) {
                return;
            }
        }
        stepped = false;
        seek(target);
    }
}
