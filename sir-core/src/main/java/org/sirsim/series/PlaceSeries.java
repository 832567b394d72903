package org.sirsim.series;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;

/** One place of a file that holds many: its counts, or the reason why they cannot be read. See {@link CaseFile#readBy}. */
public final class PlaceSeries {
    private final String place;
    private final @Nullable Series series;
    private final @Nullable InputException fault;

    private PlaceSeries(String place, @Nullable Series series, @Nullable InputException fault) {
        this.place = place;
        this.series = series;
        this.fault = fault;
    }

    static PlaceSeries of(String place, Supplier<Series> reader) {
        try {
            return new PlaceSeries(place, reader.get(), null);
        } catch (InputException fault) {
            return new PlaceSeries(place, null, fault);
        }
    }

    /** Returns its name or code, as the file first writes it. */
    public String place() {
        return place;
    }

    /** Returns its counts, or throws its {@link #fault}. */
    public Series series() {
        if (fault != null) {
            throw fault;
        }
        return requireNonNull(series);
    }

    /** Returns why its counts cannot be read, if they cannot. */
    public Optional<InputException> fault() {
        return Optional.ofNullable(fault);
    }
}
