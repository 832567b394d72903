/** The grid, the patches, the contact network and the hospital. */
module org.sirsim.ca {
    requires transitive org.sirsim.core;
    requires java.xml;

    exports org.sirsim.grid;
    exports org.sirsim.hospital;
    exports org.sirsim.network;
    exports org.sirsim.patches;

    provides org.sirsim.internal.model.Model with
            org.sirsim.grid.internal.GridModel,
            org.sirsim.patches.internal.PatchesModel,
            org.sirsim.network.internal.NetworkModel,
            org.sirsim.hospital.internal.HospitalModel;
}
