package org.hcif.app.inspector;

import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;

/** A model built from parts: a family of doors, which a controller opens over channels. */
public final class Doors {
    public static final Path FAMILY = Path.ROOT.child(0);
    public static final Path CONTROL = Path.ROOT.child(1);
    public static final Element.EdgeRef OPEN = new Element.EdgeRef(FAMILY.child(0), 0);
    public static final Element.EdgeRef CLOSE = new Element.EdgeRef(FAMILY.child(0), 1);
    public static final Element.EdgeRef CALL = new Element.EdgeRef(CONTROL, 0);

    private Doors() {}

    public static Model model() {
        try {
            return HcifReader.parse("""
                {'format': 'hcif', 'version': 2,
                 'variables': [{'name': 'N', 'kind': 'constant', 'type': 'int', 'value': 3},
                               {'name': 'mode', 'kind': 'discrete', 'type': 'Mode'}],
                 'actions': [{'name': 'open', 'kind': 'channel', 'size': 'N'}],
                 'types': [{'name': 'Mode', 'values': ['day', 'night']}],
                 'functions': [{'name': 'delay', 'parameters': ['u'], 'body': 'u + 1'}],
                 'templates': [{'template': 'Door', 'parameters': [{'name': 'id', 'kind': 'constant', 'type': 'int'}],
                   'variables': [{'name': 'x', 'kind': 'clock'}],
                   'body': {'automaton': 'Door', 'locations': [{'name': 'Shut', 'init': true}, {'name': 'Wide open'}],
                     'edges': [{'from': 'Shut', 'to': 'Wide open', 'action': 'open[id]?', 'reset': 'x := 0'},
                       {'from': 'Wide open', 'to': 'Shut', 'guard': 'x >= delay(id)', 'action': 'close'}]}}],
                 'root': {'parallel': [{'instance': 'D', 'of': 'Door', 'for': 'i in 0..N-1', 'with': {'id': 'i'}},
                   {'automaton': 'Control', 'variables': [{'name': 'calls', 'kind': 'discrete', 'type': 'int'}],
                    'locations': [{'name': 'Idle', 'init': true}],
                    'edges': [{'from': 'Idle', 'to': 'Idle', 'for': 'j in 0..N-1', 'guard': 'mode = day',
                      'action': 'open[j]!', 'reset': 'calls := calls + 1'}]}]}}""".replace('\'', '"'));
        } catch (ModelFileException e) {
            throw new AssertionError(e);
        }
    }
}
