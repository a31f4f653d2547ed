using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Steading.Tests.Mqtt;

/// <summary>A real Mosquitto of the test's own, on loopback. Skips the test where none is installed.</summary>
internal sealed class Mosquitto : IDisposable
{
    private readonly string _program = Find("mosquitto");
    private readonly ScratchFolder _folder = new();
    private string _options = "allow_anonymous true";
    private Process? _process;

    /// <summary>A new one at each start.</summary>
    public int Port { get; private set; }

    /// <summary>Who signed the broker's certificate; null without TLS.</summary>
    public Authority? Authority { get; private set; }

    public static string PasswordOf(string user) => user + "-sésame";

    public static Mosquitto Open() => new Mosquitto().Start();

    /// <summary>Set up by the very lines of docs/mqtt.md, with TLS, a login for each user, and the ACL.</summary>
    public static Mosquitto AsDocumented(string certifiedHost, params string[] users)
    {
        Mosquitto broker = new() { Authority = new Authority() };
        (string certificate, string key) = broker.Authority.Certify(certifiedHost);
        broker._folder.Write("server.pem", certificate);
        broker._folder.Write("server.key", key);
        broker._folder.Write("acl", Documented("acl"));
        string passwords = broker._folder.Write("passwords", string.Concat(users.Select(user => $"{user}:{PasswordOf(user)}\n")));
        using (Process hashing = Process.Start(Find("mosquitto_passwd"), ["-U", passwords]))
        {
            hashing.WaitForExit();
        }

        broker._options = Documented("conf.d/steading.conf")
            .Replace("listener 8883\n", "", StringComparison.Ordinal)
            .Replace("/etc/mosquitto", broker._folder.Root, StringComparison.Ordinal);
        return broker.Start();
    }

    public Mosquitto Start()
    {
        // Someone else may take the free port first.
        List<string> log = [];
        for (int attempt = 0; attempt < 5; attempt++)
        {
            Port = FreePort();
            string file = _folder.Write("mosquitto.conf", $"user {Environment.UserName}\nlistener {Port} 127.0.0.1\n{_options}\n");
            _process = Process.Start(new ProcessStartInfo(_program, ["-c", file]) { RedirectStandardError = true })!;
            while (_process.StandardError.ReadLine() is string line)
            {
                log.Add(line);
                if (line.EndsWith(" running", StringComparison.Ordinal))
                {
                    _ = _process.StandardError.ReadToEndAsync();
                    return this;
                }
            }

            Stop();
        }

        throw new InvalidOperationException(string.Join('\n', log));
    }

    public void Stop()
    {
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
        _process = null;
    }

    public void Dispose()
    {
        Stop();
        _folder.Dispose();
    }

    private static string Documented(string file)
    {
        string page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "mqtt.md"));
        int start = page.IndexOf($"# /etc/mosquitto/{file}\n", StringComparison.Ordinal);
        return page[start..page.IndexOf("```", start, StringComparison.Ordinal)];
    }

    private static string Find(string program)
    {
        string[] folders = [.. (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator), "/usr/sbin"];
        string? path = folders.Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);
        Skip.If(path is null, "Needs Mosquitto: apt-get install mosquitto.");
        return path;
    }

    private static int FreePort()
    {
        using TcpListener listener = new(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
