package org.hcif.core.io.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.io.Runs;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Simulation;
import org.hcif.core.semantics.network.Network;
import org.junit.jupiter.api.Test;

class RunCsvTest {
    @Test
    void eachSeriesHasAColumnAtTheEnd() throws Exception {
        Network network = Network.of(Elaboration.of(Runs.model("""
                `variables`: [{`name`: `x`, `kind`: `continuous`}],
                `root`: {`automaton`: `A`, `locations`: [{`name`: `a`, `init`: true, `tcp`: `x' = 2`}]}""")));
        StringWriter table = new StringWriter();
        RunCsv csv = new RunCsv(network, table, 1, List.of("1 / x", "x > 1", "max(floor(x + 0.5), 1)"));
        Simulation.start(network, RunOptions.DEFAULT.withUntil(1), csv).run();
        assertThat(table.toString().lines())
                .containsExactly(
                        "time,x,action,location:A,terminating:A,terminating,series:1 / x,series:x > 1,\"series:max(floor(x + 0.5), 1)\"",
                        "0.0,0.0,,a,0,0,,0,1",
                        "1.0,2.0,,a,0,0,0.5,1,2");
    }
}
