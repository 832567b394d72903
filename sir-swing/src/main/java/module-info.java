/** Charts, pictures of the models, and the viewer. */
@SuppressWarnings({"module", "requires-automatic"}) // It names later modules, and libraries that have no descriptor.
module org.sirsim.swing {
    requires transitive org.sirsim.ca;
    requires com.formdev.flatlaf;
    requires com.miglayout.swing;
    requires hipparchus.core;
    requires java.desktop;
    requires java.logging;
    requires java.prefs;
    requires org.apache.xmlgraphics.batik.svggen;
    requires org.commonmark;
    requires org.commonmark.ext.gfm.tables;
    requires org.jfree.jfreechart;

    exports org.sirsim.viewer;
    exports org.sirsim.picture.internal.chart to
            org.sirsim.cli;
    exports org.sirsim.picture.internal.colour to
            org.sirsim.cli;
    exports org.sirsim.picture.internal.export to
            org.sirsim.cli;
    exports org.sirsim.viewer.internal.window to
            org.sirsim.cli;
}
