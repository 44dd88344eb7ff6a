package bfplab.ui.shell;

import static java.util.Objects.requireNonNull;

import bfplab.ui.model.ViewOptions;
import bfplab.ui.model.Workbench;
import bfplab.ui.support.Fxml;
import bfplab.ui.support.Redraw;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The tabs and side panels. Each is loaded when first shown, to keep the start quick. */
public final class MainController {
    private static final Map<ViewOptions.Page, String> PANES = Map.of(
            ViewOptions.Page.CONVERGENCE,
            "convergence/convergence",
            ViewOptions.Page.GEOMETRY,
            "geometry/geometry",
            ViewOptions.Page.MARKET,
            "market/solution",
            ViewOptions.Page.COMPARE,
            "convergence/compare-page",
            ViewOptions.Page.SWEEP,
            "sweep/sweep",
            ViewOptions.Page.TABLES,
            "tables/tables");

    private static final Map<ViewOptions.SidePanel, String> PANELS = Map.of(
            ViewOptions.SidePanel.STEP,
            "step/step",
            ViewOptions.SidePanel.FIRMS,
            "firms/firms",
            ViewOptions.SidePanel.METHOD,
            "typed/editor");

    private final Workbench workbench;
    private final Map<ViewOptions.SidePanel, Parent> panels = new EnumMap<>(ViewOptions.SidePanel.class);

    @FXML
    private HBox workspace;

    @FXML
    private VBox sidebar;

    @FXML
    private TabPane tabs;

    public MainController(Workbench workbench) {
        this.workbench = workbench;
    }

    @FXML
    void initialize() {
        ViewOptions view = workbench.view();
        List<ViewOptions.Page> pages = List.of(ViewOptions.Page.values());
        view.page().subscribe(page -> {
            Tab tab = tabs.getTabs().get(pages.indexOf(page));
            if (tab.getContent() == null) {
                tab.setContent(Fxml.load(requireNonNull(PANES.get(page)), workbench));
            }
            tabs.getSelectionModel().select(tab);
        });
        tabs.getSelectionModel()
                .selectedIndexProperty()
                .subscribe(index -> view.page().set(pages.get(index.intValue())));
        view.sidePanel().subscribe(panel -> {
            workspace.getChildren().retainAll(tabs);
            if (panel != ViewOptions.SidePanel.NONE) {
                workspace
                        .getChildren()
                        .add(panels.computeIfAbsent(
                                panel, wanted -> Fxml.load(requireNonNull(PANELS.get(wanted)), workbench)));
            }
        });
        // Building the settings is slow, so it waits until the first frame of charts has been painted.
        PauseTransition firstPaint = new PauseTransition(Duration.millis(300));
        firstPaint.setOnFinished(event -> fillSidebar());
        Redraw.of(tabs, () -> Platform.runLater(firstPaint::play));
    }

    private void fillSidebar() {
        Parent settings = Fxml.load("settings/settings", workbench);
        VBox.setVgrow(settings, Priority.ALWAYS);
        sidebar.getChildren().addAll(Fxml.load("lesson/lesson", workbench), settings);
        // With the focus here, Space and the arrows drive the run at once.
        tabs.requestFocus();
    }
}
