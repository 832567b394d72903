/** The sir command. */
module org.sirsim.cli {
    requires org.sirsim.swing;
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires me.tongfei.progressbar;

    exports org.sirsim.cli;
}
