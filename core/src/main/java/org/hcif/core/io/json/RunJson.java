package org.hcif.core.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.Closeable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import org.hcif.core.run.Outcome;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.Segments;
import org.hcif.core.run.Slides;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.step.DelayPiece;

/**
 * Streams a run as the object of {@code hcif run --json}, with a step or a segment on each line. The steps go out as
 * they happen, so the outcome comes last. A failed write throws {@link UncheckedIOException}.
 */
public final class RunJson implements RunListener, Closeable {
    static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private final Writer out;
    private final boolean detailed;
    private final Spool spool = new Spool();
    private final Segments segments = new Segments(this::write);
    private final Spool slideSpool = new Spool();
    private final Slides slides = new Slides(begun -> {}, this::writeSlide);
    private long slidesWritten;
    private long stepsWritten;
    private long segmentsWritten;

    /** Without {@code detailed}, the steps, the segments and the slides are left out. */
    public RunJson(Writer out, boolean detailed) throws IOException {
        this.out = out;
        this.detailed = detailed;
        out.write(detailed ? "{\"steps\":[" : "{");
    }

    @Override
    public void delayed(DelayPiece stretch) {
        if (detailed) {
            segments.delayed(stretch);
            slides.delayed(stretch);
        }
    }

    @Override
    public void acted(Successor step) {
        if (detailed) {
            segments.acted(step);
            item(out, stepsWritten++, json -> {
                json.writeNumberField("time", step.after().time().time());
                json.writeStringField("action", step.move().action());
                StateJson.writeFields(json, step.after());
            });
        }
    }

    private void write(Segments.Segment segment) {
        item(spool, segmentsWritten++, json -> {
            json.writeNumberField("from", segment.from());
            json.writeNumberField("to", segment.to());
            names(json, "enabled", segment.enabled());
            names(json, "terminating", segment.terminating());
            json.writeBooleanField("modelTerminating", segment.modelTerminating());
        });
    }

    private void writeSlide(Slides.Slide slide) {
        item(slideSpool, slidesWritten++, json -> {
            json.writeNumberField("from", slide.from().time().time());
            json.writeNumberField("to", slide.to().time().time());
            names(json, "equations", slide.equations());
        });
    }

    private static void names(JsonGenerator json, String key, Collection<String> names) throws IOException {
        json.writeFieldName(key);
        json.writeArray(names.toArray(String[]::new), 0, names.size());
    }

    private static void item(Writer target, long index, Fields fields) {
        try {
            target.write(index == 0 ? "\n" : ",\n");
            object(target, fields);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void object(Writer target, Fields fields) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(target)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        }
    }

    /** Writes the rest of the object. */
    public void finish(Outcome outcome, State last, long stepCount, List<String> warnings) throws IOException {
        if (detailed) {
            segments.flush();
            out.write("],\n\"segments\":[");
            spool.copyTo(out);
            slides.flush();
            if (slidesWritten > 0) {
                out.write("],\n\"slides\":[");
                slideSpool.copyTo(out);
            }
            out.write("],\n");
        }
        StringWriter summary = new StringWriter();
        object(summary, json -> {
            json.writeStringField("outcome", outcome.kind().key());
            json.writeStringField("message", outcome.message());
            json.writeNumberField("time", outcome.time());
            json.writeNumberField("stepCount", stepCount);
            StateJson.writeFields(json, last);
            if (!warnings.isEmpty()) {
                names(json, "warnings", warnings);
            }
        });
        out.write(summary.toString().substring(1) + "\n");
    }

    @Override
    public void close() throws IOException {
        try (slideSpool) {
            spool.close();
        }
    }
}
