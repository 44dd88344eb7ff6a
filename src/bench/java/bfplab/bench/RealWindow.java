package bfplab.bench;

import bfplab.chart.FxRuntime;
import bfplab.ui.model.AppModel;
import bfplab.ui.model.Startup;
import bfplab.ui.shell.MainWindow;
import bfplab.ui.shell.StageDialogs;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.stage.Stage;

/** The application's own window on a real display, driven from another thread. */
final class RealWindow {
    final Stage stage;
    final AppModel app;

    RealWindow() {
        FxRuntime.prepare();
        Platform.startup(() -> {});
        stage = get(Stage::new);
        app = get(() -> new AppModel(new StageDialogs(stage)));
        run(() -> {
            app.start(Startup.FRESH);
            MainWindow.show(stage, app);
        });
        settle();
    }

    static <T> T get(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, Platform::runLater).join();
    }

    static void run(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    static void await(BooleanSupplier condition) {
        while (!get(condition::getAsBoolean)) {
            pause(2);
        }
    }

    static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }

    void settle() {
        await(() -> !app.files().jobs().busy().get()
                && app.runs().state().get().isSettled()
                && !app.pins().busy().get()
                && !app.sweeps().busy().get());
    }

    void act(Consumer<AppModel> action) {
        run(() -> action.accept(app));
        settle();
    }

    <T extends Node> T find(Class<T> type, String selector) {
        return type.cast(stage.getScene().lookup(selector));
    }
}
