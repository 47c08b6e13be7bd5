package org.hcif.app.animator.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.hcif.app.animator.run.Frame;
import org.hcif.app.animator.run.Runner;
import org.hcif.app.animator.run.Windows;
import org.hcif.app.workbench.Mode;
import org.hcif.app.workbench.Workbench;
import org.hcif.core.flow.Instant;
import org.hcif.core.model.Model;
import org.hcif.core.run.script.SavedRun;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Successor;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Slot;
import org.jspecify.annotations.Nullable;

/** The run of one document. It begins when run mode is shown, and ends when the model's meaning is edited. */
public final class Session {

    public final Workbench bench;
    public final Preferences preferences;
    public final Constants constants;
    public final ObjectProperty<Pointing> pointing = new SimpleObjectProperty<>(Pointing.NOTHING);

    /** Play waits while a step is being animated. */
    public final BooleanProperty animating = new SimpleBooleanProperty();

    private final ReadOnlyObjectWrapper<@Nullable Frame> frame = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyStringWrapper absence = new ReadOnlyStringWrapper("Switch to run mode to run the model.");

    private final Engine engine = new Engine(this::show);
    private final LookAhead lookAhead = new LookAhead();
    private final Player player;
    private final BooleanBinding running;
    private boolean begun;

    public Session(Workbench bench) {
        this.bench = bench;
        preferences = new Preferences(bench.document());
        constants = new Constants(bench.document(), this::recompute);
        player = new Player(engine, preferences, animating::get);
        running = player.playing.or(engine.slowProperty());
        bench.document().meaningProperty().addListener((property, was, is) -> edited());
        bench.document().modelProperty().map(Model::charts).addListener((property, was, is) -> refresh());
        Stream.of(preferences.policy, preferences.seed, preferences.horizon, preferences.phase)
                .forEach(setting -> setting.addListener((property, was, is) -> refresh()));
        bench.showing().addListener((property, was, is) -> stopPlaying());
        bench.mode().subscribe(mode -> {
            stopPlaying();
            if (mode == Mode.RUN && !begun) {
                begin();
            }
        });
    }

    /** Null while there is no run. */
    public @Nullable Frame frame() {
        return frame.get();
    }

    public ReadOnlyObjectProperty<@Nullable Frame> frameProperty() {
        return frame.getReadOnlyProperty();
    }

    /** Why there is no run. */
    public ReadOnlyStringProperty absenceProperty() {
        return absence.getReadOnlyProperty();
    }

    /** They may lag behind the frame; {@link #windows()} does not. */
    public ReadOnlyObjectProperty<@Nullable Windows> windowsProperty() {
        return lookAhead.windows.getReadOnlyProperty();
    }

    /** Those that start from the moment shown, once they are known. */
    public Optional<Windows> windows() {
        Frame shown = frame();
        return Optional.ofNullable(lookAhead.windows.get())
                .filter(found -> shown != null && found.from().coincides(shown.moment()));
    }

    public ReadOnlyBooleanProperty playingProperty() {
        return player.playing.getReadOnlyProperty();
    }

    /** Whether there is something to pause: play, or a command that takes a while. */
    public ObservableValue<Boolean> runningProperty() {
        return running;
    }

    /** Whether the engine is at work on a command. */
    public ReadOnlyBooleanProperty busyProperty() {
        return engine.busyProperty();
    }

    /**
     * Has a view shown each frame while it is visible, and again when the look or some other cause changes.
     *
     * @param calm whether it may skip frames during play
     * @return whether the view is visible
     */
    public ObservableValue<Boolean> watch(
            Node view, boolean calm, Consumer<@Nullable Frame> show, ObservableValue<?>... causes) {
        Watcher watcher = new Watcher(this, view, calm, show);
        Stream.concat(Stream.of(frameProperty(), player.playing, bench.look()), Stream.of(causes))
                .forEach(cause -> cause.addListener((property, was, is) -> watcher.update()));
        return watcher.seen;
    }

    private void begin() {
        begun = true;
        absence.set("");
        engine.start(constants.model(), preferences.setup(), reason -> {
            if (constants.isEmpty()) {
                absence.set("The model cannot run. " + reason);
                show(null);
            } else {
                constants.clear();
                bench.status("The model cannot run with those constants, so it has its own again.");
                begin();
            }
        });
    }

    private void edited() {
        if (begun) {
            stopPlaying();
            begun = false;
            constants.clear();
            absence.set("The model was edited, which ended the run. Switch to run mode to start a new one.");
            engine.end();
            show(null);
            preferences.horizon.set(preferences.span());
            if (bench.mode().get() == Mode.RUN) {
                bench.status("The model was edited, so the run has started again.");
                begin();
            }
        }
    }

    private void show(@Nullable Frame next) {
        Frame before = frame();
        if (next == null || before == null || !next.moment().coincides(before.moment())) {
            pointing.set(Pointing.NOTHING);
        }
        if (next != null) {
            player.shown(next);
        }
        frame.set(next);
        lookAgain();
    }

    private void lookAgain() {
        Frame shown = frame();
        double time = shown == null ? 0 : shown.moment().time();
        lookAhead.follow(
                shown, Math.min(preferences.horizonBeyond(time), time + preferences.sight()), player.playing.get());
    }

    private void submit(@Nullable Object key, Engine.Command command) {
        engine.submit(key, preferences.setup(), command);
    }

    private void refresh() {
        if (begun) {
            submit("refresh", (runner, goOn) -> {});
        }
    }

    /** Ends play, and runs a command after those before it. */
    private void command(@Nullable Object key, Consumer<Runner> command) {
        stopPlaying();
        submit(key, (runner, goOn) -> command.accept(runner));
    }

    /** A choice is dropped if the run has meanwhile left the moment for which it was offered. */
    private void choice(Consumer<Runner> command) {
        Frame offered = frame();
        command(null, runner -> {
            if (offered != null && runner.timeline.shown().coincides(offered.moment())) {
                command.accept(runner);
            }
        });
    }

    public void restart() {
        stopPlaying();
        preferences.horizon.set(preferences.span());
        begin();
    }

    public void back() {
        command(null, runner -> runner.timeline.back());
    }

    public void forward() {
        command(null, runner -> runner.timeline.forward());
    }

    public void seek(double time) {
        command("seek", runner -> runner.timeline.seek(time));
    }

    public void showRow(long index) {
        command("seek", runner -> runner.timeline.show(index));
    }

    public void forgetFormer() {
        submit(null, (runner, goOn) -> runner.timeline.forgetFormer());
    }

    public void take(Successor step) {
        choice(runner -> runner.take(step));
    }

    public void takeAt(Move move, Instant time) {
        choice(runner -> runner.takeAt(move, time));
    }

    /** See {@link Simulation#delayUntil}. */
    public void delayUntil(Instant time, boolean lenient) {
        choice(runner -> runner.delayUntil(time, lenient));
    }

    public void choose(Slot slot, double value) {
        choice(runner -> runner.choose(slot, value));
    }

    /** Lets the policy go on; at the horizon, past it. */
    private void drive(Engine.Command command) {
        stopPlaying();
        passHorizon();
        submit(null, command);
    }

    private void passHorizon() {
        Frame shown = frame();
        if (shown != null
                && shown.deadEnd() == null
                && (shown.moment().outcome() != null || shown.moment().time() > preferences.horizon.get())) {
            preferences.horizon.set(preferences.horizonBeyond(shown.moment().time()));
        }
    }

    public void step() {
        drive(Runner::step);
    }

    /** Forward through what is recorded, and from its end on by steps. */
    public void next() {
        drive((runner, goOn) -> {
            if (!runner.timeline.forward()) {
                runner.step(goOn);
            }
        });
    }

    public void runToAction() {
        drive((runner, goOn) -> runner.play(Double.POSITIVE_INFINITY, true, goOn));
    }

    public void runToEnd() {
        drive((runner, goOn) -> runner.play(Double.POSITIVE_INFINITY, false, goOn));
    }

    public void play() {
        passHorizon();
        startPlaying(false);
    }

    /** Plays what is recorded: from the moment shown, or from the start if that is the last. */
    public void playBack() {
        Frame shown = frame();
        if (shown != null && shown.isAtEnd()) {
            showRow(0);
        }
        startPlaying(true);
    }

    private void startPlaying(boolean back) {
        if (begun && absence.get().isEmpty()) {
            player.start(back);
        }
    }

    private void stopPlaying() {
        if (player.playing.get()) {
            player.stop();
            lookAgain();
        }
    }

    /** Stops play, or whatever long command is under way. */
    public void pause() {
        stopPlaying();
        if (frame() != null) {
            engine.stop();
        }
    }

    private void recompute() {
        Model model = constants.model();
        pause();
        command("constants", runner -> {
            try {
                runner.recompute(Engine.compile(model));
            } catch (ModelFault fault) {
                runner.refuse("the model cannot run with these constants. " + fault.getMessage());
            }
        });
    }

    /** Shows a saved run of this document's model, whose constants may have had other values. */
    public void replay(SavedRun saved) {
        bench.mode().set(Mode.RUN);
        pause();
        constants.takeFrom(saved.model());
        saved.options().ifPresent(preferences::adopt);
        Model model = constants.model();
        begin();
        command(null, runner -> runner.replay(Engine.compile(model), saved));
        bench.status("This is the end of the saved run. Run > Play back the trace shows it from its start.");
    }

    /** Shows a start and some actions, which may be of another network of this document's model. */
    public void load(List<Successor> steps) {
        bench.mode().set(Mode.RUN);
        pause();
        constants.clear();
        begin();
        command(null, runner -> runner.load(steps));
    }

    public void close() {
        player.stop();
        engine.close();
        lookAhead.close();
    }
}
