package dev.hybrid.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** One address for a browser, behind which a test can exchange the server or let the connection go silent. */
final class Relay implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile int port;
    private volatile boolean silent;

    Relay(LocalServer server) throws IOException {
        leadTo(server);
        inBackground(this::accept);
    }

    String url() {
        return "http://127.0.0.1:" + door.getLocalPort() + "/";
    }

    /** Breaks all connections. New ones reach this server. */
    void leadTo(LocalServer server) throws IOException {
        port = URI.create(server.server.url()).getPort();
        for (Socket socket : sockets) {
            socket.close();
        }
        silent = false;
    }

    /** Connections stay open, and nothing passes. */
    void silence() {
        silent = true;
    }

    private void accept() {
        while (!door.isClosed()) {
            try {
                Socket client = door.accept();
                sockets.add(client);
                inBackground(() -> connect(client));
            } catch (IOException closed) {
                return;
            }
        }
    }

    private void connect(Socket client) {
        try (client;
                Socket server = new Socket("127.0.0.1", port)) {
            inBackground(() -> copy(client, server));
            copy(server, client);
        } catch (IOException down) {
            // The browser sees its connection closed, as it would without the relay.
        }
    }

    private void copy(Socket from, Socket to) {
        byte[] bytes = new byte[8192];
        try (to) {
            for (int read = from.getInputStream().read(bytes);
                    read >= 0;
                    read = from.getInputStream().read(bytes)) {
                to.getOutputStream().write(bytes, 0, silent ? 0 : read);
            }
        } catch (IOException broken) {
            // Closing the other side passes the break on.
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        door.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
