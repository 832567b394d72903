/** Diseases, interventions, scenarios, the equations, experiments and fits. */
@SuppressWarnings({"module", "requires-automatic"}) // It names later modules, and libraries that have no descriptor.
module org.sirsim.core {
    requires transitive org.jspecify;
    requires de.siegmar.fastcsv;
    requires hipparchus.core;
    requires hipparchus.optim;
    requires org.dhatim.fastexcel.reader;
    requires org.tomlj;

    exports org.sirsim;
    exports org.sirsim.disease;
    exports org.sirsim.equations;
    exports org.sirsim.experiment;
    exports org.sirsim.file;
    exports org.sirsim.fit;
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
    exports org.sirsim.data.internal to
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
    exports org.sirsim.explain.internal to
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
    exports org.sirsim.machine.internal to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.model.internal to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.parameter.internal to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.random.internal to
            org.sirsim.ca,
            org.sirsim.swing;
    exports org.sirsim.scenario.internal to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.simulation.internal to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.table.internal to
            org.sirsim.swing,
            org.sirsim.cli;
    exports org.sirsim.text.internal to
            org.sirsim.ca,
            org.sirsim.swing,
            org.sirsim.cli;

    uses org.sirsim.model.internal.Model;

    provides org.sirsim.model.internal.Model with
            org.sirsim.equations.internal.EquationsModel;
}
