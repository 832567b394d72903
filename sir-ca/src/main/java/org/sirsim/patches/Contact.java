package org.sirsim.patches;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.ValueType;

/** The weight ν that a patch gives to the cases in a neighbour. */
public final class Contact {
    /** ν = 1/(1 + distance), with the distance that the neighbourhood uses. */
    public static final Contact BY_DISTANCE = new Contact(OptionalDouble.empty());

    private final OptionalDouble weight;

    private Contact(OptionalDouble weight) {
        this.weight = weight;
    }

    /** Returns the same ν for every neighbour. */
    public static Contact of(double weight) {
        return new Contact(OptionalDouble.of(weight));
    }

    /** Returns ν for a neighbour so many cells away. */
    public double at(int distance) {
        return weight.orElse(1.0 / (1 + distance));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Contact contact && weight.equals(contact.weight);
    }

    @Override
    public int hashCode() {
        return weight.hashCode();
    }

    @Override
    public String toString() {
        return weight.isPresent() ? Numbers.exact(weight.getAsDouble()) : "distance";
    }

    static final class Type implements ValueType<Contact> {
        private static final NumberType<Double> WEIGHT = new NumberType<>(Double.class, 0, 1e6);

        @Override
        public Contact parse(Object written) {
            try {
                return Words.fold(written.toString()).equals(BY_DISTANCE.toString())
                        ? BY_DISTANCE
                        : of(WEIGHT.parse(written));
            } catch (InvalidValue invalid) {
                throw invalid();
            }
        }

        @Override
        public boolean isNumeric() {
            return true;
        }

        @Override
        public Object plain(Contact value) {
            return value.weight.isPresent() ? value.weight.getAsDouble() : value.toString();
        }

        @Override
        public String allowed() {
            return WEIGHT.allowed() + ", or distance";
        }
    }
}
