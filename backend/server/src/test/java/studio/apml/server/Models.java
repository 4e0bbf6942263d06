package studio.apml.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.UUID;

/** Small models for tests of the server. */
public final class Models {
    /** {@code relayed} is proved, {@code early} fails at its second step, and {@code pending} has no proof. */
    public static final String RELAY = """
            // A sensor's reading passes through a filter.
            Pattern Relay {
              CTypes {
                CType Sensor {
                  InputPorts { InputPort level (Type: int) }
                  OutputPorts { OutputPort reading (Type: int) }
                  Contracts {
                    Contract read { var x: int triggers { t: [level = x] } guarantee [reading = x] duration 1 }
                  }
                },
                CType Filter {
                  InputPorts { InputPort raw (Type: int) }
                  OutputPorts { OutputPort clean (Type: int) }
                  Contracts {
                    Contract pass { var x: int triggers { t: [raw = x] } guarantee [clean = x] duration 2 }
                  }
                }
              }
              Connections { wire: (Filter.raw, Sensor.reading) }
              Contracts {
                Contract relayed {
                  var v: int triggers { t: [Sensor.level = v] } guarantee [Filter.clean = v] duration 3
                  proof {
                    s1: at 1 have [Sensor.reading = v] from [t] using Sensor.read,
                    s2: at 3 have [Filter.clean = v] from [s1 with [wire]] using Filter.pass
                  }
                },
                Contract early {
                  var v: int triggers { t: [Sensor.level = v] } guarantee [Filter.clean = v] duration 3
                  proof {
                    e1: at 1 have [Sensor.reading = v] from [t] using Sensor.read,
                    e2: at 2 have [Filter.clean = v] from [e1 with [wire]] using Filter.pass
                  }
                },
                Contract pending {
                  var v: int triggers { t: [Sensor.level = v] } guarantee [Filter.clean >= v] duration 3 // to do
                }
              }
            }
            """;

    private Models() {}

    /** With a theory that no other test has verified. */
    public static String uniqueRelay() {
        return RELAY.replace(
                "Pattern Relay", "Pattern Relay_" + UUID.randomUUID().toString().substring(0, 8));
    }

    /** The page for an address of the API. */
    public static String page(String address) {
        return address.replace("/api/v1", "");
    }

    /** It has every form of data and of layers. */
    public static String cooling() {
        try (InputStream in = Objects.requireNonNull(Models.class.getResourceAsStream("/models/cooling.pmodel"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
