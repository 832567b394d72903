package org.sirsim.cli;

import java.nio.file.Path;

/**
 * Runs a few typical commands, so that Java can list the classes that they load and put those in a class-data archive.
 * The sir script and the app's build call it, with a folder for its pictures.
 */
final class Training {
    private Training() {}

    public static void main(String[] args) {
        Main.execute(
                "run",
                "boarding-school",
                "--plot",
                Path.of(args[0], "training.png").toString());
        Main.execute("equations", "--lockdown", "from=20", "--format", "json");
        Main.execute("grid", "--days", "2", "--format", "csv");
        Main.execute("sweep", "measles", "--days", "10", "--vary", "seasonality=0,0.1");
        Main.execute("fit", "valley-flu");
        Main.execute("forecast", "seasonal-flu", "--particles", "100");
    }
}
