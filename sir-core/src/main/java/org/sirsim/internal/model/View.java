package org.sirsim.internal.model;

/** What an engine offers to be seen of it, beyond its counts. A picture has a way to draw each kind. */
public interface View {
    /** The view of a model whose people have no places. */
    View CROWD = new View() {
        @Override
        public <T> T drawnBy(Painter<T> painter) {
            return painter.crowd();
        }
    };

    /** Makes something of each kind of view. */
    interface Painter<T> {
        T crowd();

        T lattice(Lattice lattice);

        T network(NetworkView network);

        T timelines(TimelineView timelines);
    }

    <T> T drawnBy(Painter<T> painter);
}
