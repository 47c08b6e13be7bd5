package org.hcif.app.animator.run;

import java.util.List;
import org.hcif.core.model.Breakpoint;
import org.hcif.core.run.RunOptions;
import org.hcif.core.semantics.network.Network;

/**
 * The user's settings for a run.
 *
 * @param series the expressions that the charts need; those with errors are left out
 * @param span about how much time the user looks at, which sets how finely it is sampled
 */
public record Setup(RunOptions options, List<Breakpoint> breakpoints, List<String> series, double span) {
    private static final int STRIDES = 100;

    double stride() {
        return span / STRIDES;
    }

    List<String> seriesOf(Network network) {

        return series.stream()
                .filter(text -> network.scope().variable(text) != null
                        || network.elaboration().whyNotObservable(text, false).isEmpty())
                .toList();
    }
}
