package org.sirsim.disease;

/**
 * A compartment of a custom disease.
 *
 * @param name a letter, then letters, digits or underscores
 * @param people how many it holds at the start
 */
public record Compartment(String name, double people) {}
