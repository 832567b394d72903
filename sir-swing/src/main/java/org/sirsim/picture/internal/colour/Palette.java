package org.sirsim.picture.internal.colour;

import java.util.Optional;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.intervention.Intervention;

/**
 * The colour of each compartment, as 0xRRGGBB, in charts, pictures and the terminal. The colours are Okabe and Ito's
 * and Paul Tol's, which stay apart under the common kinds of colour blindness. This class does not load AWT.
 */
public final class Palette {
    /** The hospital's wine red, and the yellow that stands for it on dark paper, where a lighter wine would be Q's pink. */
    static final int HOSPITAL = 0x882255;

    static final int HOSPITAL_ON_DARK = 0xF0E442;

    private static final int[] OTHERS = {0xAA4499, 0x999933, 0x0072B2, 0xCC6677, 0x44AA99, 0xDDCC77, 0x117733, 0xAAAAAA
    };
    private static final int[] SERIES = {0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x882255, 0x999933
    };
    /** In a blend the infected count for more, or a thin wave of them would vanish. */
    private static final double EMPHASIS = 3;

    private final Compartments compartments;
    private final int[] colours;

    public Palette(Compartments compartments) {
        this.compartments = compartments;
        colours = new int[compartments.size()];
        int others = 0;
        for (int c = 0; c < colours.length; c++) {
            Optional<Role> role = compartments.roleOf(c);
            colours[c] = role.isPresent() ? of(role.get()) : OTHERS[others++ % OTHERS.length];
        }
    }

    /** Returns the colour of one of several scenarios or runs. */
    public static int series(int index) {
        return SERIES[index % SERIES.length];
    }

    public static int of(Intervention.Type type) {
        return switch (type) {
            case LOCKDOWN -> 0x888888;
            case QUARANTINE -> of(Role.QUARANTINED);
            case VACCINATION -> of(Role.VACCINATED);
            case CHANGE -> of(Role.EXPOSED);
            case TRANSFER -> of(Role.INFECTIOUS);
        };
    }

    public static int of(Role role) {
        return switch (role) {
            case SUSCEPTIBLE -> 0x56B4E9;
            case EXPOSED -> 0xE69F00;
            case INFECTIOUS -> 0xD55E00;
            case QUARANTINED -> 0xCC79A7;
            case IN_HOSPITAL -> HOSPITAL;
            case RECOVERED -> 0x009E73;
            case DEAD -> 0x777777;
            case VACCINATED -> 0x4B44B5;
        };
    }

    public int of(int compartment) {
        return colours[compartment];
    }

    public int size() {
        return colours.length;
    }

    /** Returns a compartment's name for a legend. */
    public String label(int compartment) {
        return compartments
                .roleOf(compartment)
                .map(Role::label)
                .orElse(compartments.names().get(compartment));
    }

    /** Returns the compartment that weighs most in a block, or -1 if the block is empty. */
    public int standsOut(double[] shares) {
        int heaviest = 0;
        for (int c = 1; c < colours.length; c++) {
            heaviest = weight(c, shares) > weight(heaviest, shares) ? c : heaviest;
        }
        return shares[heaviest] > 0 ? heaviest : -1;
    }

    private double weight(int compartment, double[] shares) {
        return shares[compartment] * (Compartments.contains(compartments.infected(), compartment) ? EMPHASIS : 1);
    }

    /** Mixes the colours of a block's people, over a background for its empty cells. */
    public int blend(double[] shares, int background) {
        double occupied = 0;
        double total = 0;
        double red = 0;
        double green = 0;
        double blue = 0;
        for (int c = 0; c <= colours.length; c++) {
            boolean empty = c == colours.length;
            double weight = empty ? Math.max(0, 1 - occupied) : weight(c, shares);
            int colour = empty ? background : colours[c];
            occupied += empty ? 0 : shares[c];
            total += weight;
            red += weight * (colour >> 16 & 0xFF);
            green += weight * (colour >> 8 & 0xFF);
            blue += weight * (colour & 0xFF);
        }
        return (int) Math.round(red / total) << 16
                | (int) Math.round(green / total) << 8
                | (int) Math.round(blue / total);
    }
}
