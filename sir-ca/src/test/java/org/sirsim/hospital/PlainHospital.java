package org.sirsim.hospital;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random population with many ties, and the model's four rules word for word: the oracle for the ward. */
final class PlainHospital {
    private static final int DAYS = 25;

    private static final class Person {
        String name;
        int age;
        BigDecimal health;
        int start;
        final Map<Person, BigDecimal> contacts = new LinkedHashMap<>();
        Integer infectedOn;
        char care = '.';
        final StringBuilder days = new StringBuilder();

        BigDecimal resistance() {
            return health.multiply(
                    BigDecimal.ONE.subtract(BigDecimal.valueOf(age, 2)).pow(3));
        }

        long spent(char state) {
            return days.chars().filter(day -> day == state).count();
        }
    }

    private final List<Person> people = new ArrayList<>();
    private final int g;
    private final int gMax;
    private final int beds;

    PlainHospital(Random random) {
        g = 1 + random.nextInt(4);
        gMax = random.nextInt(10);
        beds = random.nextInt(4);
        for (int i = 1 + random.nextInt(25); i > 0; i--) {
            Person person = new Person();
            person.name = "P" + i;
            person.age = List.of(1, 20, 50, 50, 100).get(random.nextInt(5));
            person.health = BigDecimal.valueOf(2L * random.nextInt(6), 1);
            person.start = random.nextInt(6) == 0 ? 1 + random.nextInt(g) : 0;
            for (Person other : people) {
                if (random.nextInt(5) == 0) {
                    person.contacts.put(other, BigDecimal.valueOf(25L * random.nextInt(6), 3));
                    other.contacts.put(person, person.contacts.get(other));
                }
            }
            people.add(person);
        }
    }

    String file() {
        StringBuilder text = new StringBuilder(people.size() + " " + DAYS + " " + g + " " + gMax + " " + beds);
        for (Person person : people) {
            text.append("\n" + person.name + " " + person.age + " " + person.health + " " + person.start + " "
                    + person.contacts.size());
            person.contacts.forEach((other, frequency) -> text.append(" " + other.name + " " + frequency));
        }
        return text.toString();
    }

    Map<String, String> timelines() {
        people.sort(Comparator.comparing(Person::resistance).thenComparing(person -> person.name));
        people.forEach(person -> person.infectedOn = person.start > 0 ? Integer.valueOf(-person.start) : null);
        IntStream.rangeClosed(1, DAYS).forEach(this::runDay);
        return people.stream()
                .collect(Collectors.toMap(
                        person -> person.name, person -> person.days.toString(), (a, b) -> a, TreeMap::new));
    }

    private void runDay(int day) {
        for (Person person : people) {
            BigDecimal needed = BigDecimal.ONE.subtract(person.resistance()).multiply(BigDecimal.valueOf(gMax));
            if (BigDecimal.valueOf(person.spent('Q') + 2 * person.spent('O')).compareTo(needed) > 0) {
                person.care = '.';
            }
            if (person.infectedOn != null && day == person.infectedOn + g + 1) {
                person.care = 'Q';
            }
        }
        for (Person person : people) {
            if (person.care == 'Q'
                    && people.stream().filter(other -> other.care == 'O').count() < beds) {
                person.care = 'O';
            }
        }
        for (Person person : people) {
            BigDecimal pressure = person.contacts.entrySet().stream()
                    .filter(contact -> isInfectious(contact.getKey(), day))
                    .map(Map.Entry::getValue)
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            if (person.infectedOn == null && pressure.compareTo(person.resistance()) > 0) {
                person.infectedOn = day;
            }
            person.days.append(isInfectious(person, day) ? 'I' : person.care);
        }
    }

    private boolean isInfectious(Person person, int day) {
        return person.infectedOn != null && day > person.infectedOn && day <= person.infectedOn + g;
    }
}
