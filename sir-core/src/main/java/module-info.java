/** Diseases, interventions, scenarios, the equations, experiments and fits. */
@SuppressWarnings({"module", "requires-automatic"}) // It names later modules, and libraries that have no descriptor.
module org.sirsim.core {
    requires transitive org.jspecify;
    requires de.siegmar.fastcsv;
    requires hipparchus.core;
    requires hipparchus.optim;
    requires java.xml;
    requires org.tomlj;

    exports org.sirsim;
    exports org.sirsim.disease;
    exports org.sirsim.equations;
    exports org.sirsim.experiment;
    exports org.sirsim.file;
    exports org.sirsim.fit;
    exports org.sirsim.fit.internal to
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.groups;
    exports org.sirsim.groups.internal to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.intervention;
    exports org.sirsim.parameter;
    exports org.sirsim.rt;
    exports org.sirsim.scenario;
    exports org.sirsim.series;
    exports org.sirsim.internal.tablereader to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.series.internal to
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.disease.internal to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.internal.explain to
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.file.internal to
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.formula.internal to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.intervention.internal to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.internal.computer to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.internal.model to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.parameter.internal to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.internal.math.random to
            org.sirsim.ca,
            org.sirsim.swing;
    exports org.sirsim.internal.math.statistics to
            org.sirsim.cli;
    exports org.sirsim.scenario.internal to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.internal.simulation to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.internal.tablewriter to
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.internal.io to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.internal.text to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;

    uses org.sirsim.internal.model.Model;

    provides org.sirsim.internal.model.Model with
            org.sirsim.equations.internal.EquationsModel;
}
