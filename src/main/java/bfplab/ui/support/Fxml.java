package bfplab.ui.support;

import static java.util.Objects.requireNonNull;

import bfplab.ui.model.AppModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;

/** Loads panes. A controller's one constructor takes the {@link AppModel}. */
public final class Fxml {
    private Fxml() {}

    /** Loads {@code bfplab/ui/NAME.fxml}. */
    public static Parent load(String name, AppModel app) {
        FXMLLoader loader = new FXMLLoader(resource(name + ".fxml"));
        loader.setControllerFactory(type -> {
            try {
                return type.getConstructor(AppModel.class).newInstance(app);
            } catch (ReflectiveOperationException fault) {
                throw new IllegalStateException("cannot create " + type, fault);
            }
        });
        return load(loader);
    }

    /** Loads a pane for a controller that exists already. */
    public static Parent loadFor(String name, Object controller) {
        FXMLLoader loader = new FXMLLoader(resource(name + ".fxml"));
        loader.setController(controller);
        return load(loader);
    }

    private static Parent load(FXMLLoader loader) {
        try {
            return loader.load();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public static URL resource(String name) {
        return requireNonNull(Fxml.class.getResource("/bfplab/ui/" + name), name);
    }
}
