package bfplab.chart;

import bfplab.plot.Plot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.layout.Region;

/** Plots in equal cells. */
public final class PlotGrid extends Region {
    private final List<PlotView> views = new ArrayList<>();
    private Consumer<PlotView> setUp = view -> {};
    private Look look = Look.SCREEN;
    private int shown;

    public PlotGrid() {
        setMinSize(0, 0);
        setPrefSize(100, 100);
    }

    /** Runs once on each view, as it is created. */
    public void setOnViewCreated(Consumer<PlotView> action) {
        setUp = action;
    }

    public List<PlotView> views() {
        return List.copyOf(views.subList(0, shown));
    }

    public void setLook(Look newLook) {
        look = newLook;
        views.forEach(view -> view.setLook(look));
        requestLayout();
    }

    public void show(List<Plot> plots) {
        while (views.size() < plots.size()) {
            PlotView view = new PlotView();
            view.setLook(look);
            setUp.accept(view);
            views.add(view);
            getChildren().add(view);
        }
        for (int i = 0; i < views.size(); i++) {
            views.get(i).setVisible(i < plots.size());
            if (i < plots.size()) {
                views.get(i).show(plots.get(i));
            }
        }
        if (shown != plots.size()) {
            shown = plots.size();
            requestLayout();
        }
    }

    /** The columns that give cells nearest the shape of a usual chart. */
    static int columns(int plots, double width, double height) {
        return IntStream.rangeClosed(1, Math.max(1, plots))
                .filter(columns -> plots % columns == 0)
                .boxed()
                .min(Comparator.comparingDouble(
                        columns -> Math.abs(Math.log(width * plots / (height * columns * columns) / 1.5))))
                .orElse(1);
    }

    @Override
    protected void layoutChildren() {
        double gap = 8 * look.scale();
        double width = getWidth() - snappedLeftInset() - snappedRightInset();
        double height = getHeight() - snappedTopInset() - snappedBottomInset();
        int columns = columns(shown, width, height);
        double cellWidth = Math.floor((width + gap) / columns);
        double cellHeight = Math.floor((height + gap) * columns / Math.max(1, shown));
        for (int i = 0; i < shown; i++) {
            int row = i / columns;
            views.get(i)
                    .resizeRelocate(
                            snappedLeftInset() + (i % columns) * cellWidth,
                            snappedTopInset() + row * cellHeight,
                            Math.floor(cellWidth - gap),
                            Math.floor(cellHeight - gap));
        }
    }
}
