package org.wallcheck.bimserver.internal.client;

import java.io.IOException;
import java.net.SocketException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;
import org.bimserver.client.json.JsonBimServerClientFactory;
import org.bimserver.emf.MetaDataManager;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.ChannelConnectionException;
import org.bimserver.shared.UsernamePasswordAuthenticationInfo;
import org.bimserver.shared.exceptions.BimServerClientException;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.wallcheck.bimserver.internal.revision.Faults;

/** A server's address and an account on it. */
public final class Connection {
    // The library's own client never times out, so a watch would hang for good on a connection that died unnoticed.
    private static final CloseableHttpClient HTTP = HttpClients.custom()
            .useSystemProperties()
            .disableAutomaticRetries()
            .disableRedirectHandling()
            .disableCookieManagement()
            .setDefaultRequestConfig(RequestConfig.custom()
                    .setConnectTimeout((int) Duration.ofSeconds(15).toMillis())
                    .setSocketTimeout((int) Duration.ofMinutes(15).toMillis())
                    .build())
            .build();

    private final String address;
    private final String user;
    private final String password;
    private final Factory factory;

    public Connection(String address, String user, String password) throws Refusal {
        this.address = checked(address);
        this.user = user;
        this.password = password;
        try {
            factory = new Factory(this.address);
        } catch (BimServerClientException e) {
            throw new Refusal("The BIMserver client could not be set up: " + Faults.cause(e));
        }
    }

    private static String checked(String address) throws Refusal {
        // The address is not repeated in these messages, since it may hold a password.
        if (address.contains("@")) {
            throw new Refusal("Give the account in BIMSERVER_USER and BIMSERVER_PASSWORD, not in the server's address");
        }
        try {
            URI uri = new URI(address);
            if (uri.getAuthority() != null && Set.of("http", "https").contains(String.valueOf(uri.getScheme()))) {
                return address.replaceAll("/+$", "");
            }
        } catch (URISyntaxException e) {
            // The message below covers it.
        }
        throw new Refusal("The server's address must look like https://bim.example.com:8082");
    }

    public String address() {
        return address;
    }

    /** Returns a session that is not logged in, which is how a new server is set up. */
    public BimServerClientInterface anonymous() throws ServiceException, IOException {
        try {
            return factory.create();
        } catch (ChannelConnectionException e) {
            throw new SocketException(Faults.cause(e));
        }
    }

    public RemoteServer logIn() throws ServiceException, IOException, Refusal {
        try {
            return new RemoteServer(factory.create(new UsernamePasswordAuthenticationInfo(user, password)));
        } catch (ChannelConnectionException e) {
            throw new SocketException(Faults.cause(e));
        } catch (UserException e) {
            if (String.valueOf(e.getMessage()).contains("Invalid username/password")) {
                throw new Refusal("Wrong user name or password for " + user + " at " + address);
            }
            throw e;
        }
    }

    /** Returns what went wrong in a call, for a person. */
    public String explain(Exception fault) {
        return (Faults.isUnreachable(fault)
                        ? "No BIMserver answers at " + address
                        : "The server at " + address + " refused")
                + ": " + Faults.cause(fault);
    }

    private static final class Factory extends JsonBimServerClientFactory {
        Factory(String address) throws BimServerClientException {
            // Models pass as files, so the IFC schemas, which take most of the library's start-up, are never loaded.
            super(new MetaDataManager(Path.of(System.getProperty("java.io.tmpdir"))), address);
        }

        @Override
        public CloseableHttpClient getHttpClient() {
            return HTTP;
        }

        @Override
        public void close() {
            // The HTTP client is shared, and lasts as long as the process.
        }
    }
}
