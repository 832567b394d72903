package org.sirsim.cli.internal.output;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.ActiveDays;

/** One JSON object: the version, what was run, the columns and rows, and the summary. */
final class JsonResultWriter implements ResultWriter {
    private static final int VERSION = 1;

    private final JsonGenerator json;
    /** The header's numbers are written exactly, so that they repeat the run. */
    private boolean inHeader = true;

    private boolean inRows;

    /** Takes the fields that say what was run, such as "scenario". */
    JsonResultWriter(Writer out, Map<String, Object> header) throws IOException {
        json = new JsonFactoryBuilder()
                .enable(com.fasterxml.jackson.core.json.JsonWriteFeature.ESCAPE_NON_ASCII)
                .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
                .build()
                .createGenerator(out);
        json.setPrettyPrinter(new LineForEachRow());
        json.writeStartObject();
        json.writeNumberField("version", VERSION);
        for (Map.Entry<String, Object> field : header.entrySet()) {
            field(field.getKey(), field.getValue());
        }
        inHeader = false;
    }

    @Override
    public void columns(List<Column> columns) throws IOException {
        field("columns", columns.stream().map(Column::name).toList());
        json.writeArrayFieldStart("rows");
        inRows = true;
    }

    @Override
    public void row(List<Object> cells) throws IOException {
        value(cells);
        json.flush();
    }

    @Override
    public void summary(Map<String, Object> figures) throws IOException {
        if (inRows) {
            json.writeEndArray();
        }
        if (!figures.isEmpty()) {
            field("summary", figures);
        }
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private void field(String name, Object value) throws IOException {
        json.writeFieldName(name);
        value(value);
    }

    private void value(Object value) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                field(field.getKey().toString(), field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            json.writeEndArray();
        } else if (value instanceof ActiveDays days) {
            List<?> periods = days.periods().stream()
                    .map(period -> List.of(period.from(), period.to()))
                    .toList();
            json.writeStartObject();
            field("type", Words.of(days.type()));
            field("active", periods);
            json.writeEndObject();
        } else if (value instanceof Double number) {
            json.writeNumber(!Double.isFinite(number) ? null : inHeader ? Numbers.exact(number) : Numbers.full(number));
        } else if (value instanceof Number number) {
            json.writeNumber(number.longValue());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
    }

    /** Compact JSON, but with a line for each top-level field and each row. */
    private static final class LineForEachRow extends com.fasterxml.jackson.core.util.MinimalPrettyPrinter {
        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(json.getOutputContext().getNestingDepth() == 1 ? ",\n" : ",");
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            json.writeRaw(isRows(json) ? "\n" : "");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(isRows(json) ? ",\n" : ",");
        }

        private static boolean isRows(JsonGenerator json) {
            return "rows".equals(json.getOutputContext().getParent().getCurrentName());
        }
    }
}
