using System.CommandLine;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Steading.Bench.Files;
using Steading.Hal;

namespace Steading.Bench.Live;

/// <summary>How to reach a broker. It is no record, so that the password is never printed with it.</summary>
internal sealed class Broker(string host, int port)
{
    public string Host => host;

    public int Port => port;

    public string User { get; init; } = "";

    public string Password { get; init; } = "";

    public bool UsesTls { get; init; }

    /// <summary>Null trusts the computer's own store.</summary>
    public X509Certificate2? Authority { get; init; }

    public override string ToString() => host.Contains(':', StringComparison.Ordinal) ? $"[{host}]:{port}" : $"{host}:{port}";
}

/// <summary>The options that name a broker and the login to it.</summary>
internal sealed class BrokerOptions
{
    private const string PasswordVariable = "STEADING_MQTT_PASSWORD";
    private const int PlainPort = 1883;
    private const int TlsPort = 8883;

    private readonly Option<string> _address = new("--mqtt") { HelpName = "HOST:PORT" };
    private readonly Option<string> _user = new("--user") { HelpName = "NAME", Description = "The login to that broker." };
    private readonly Option<string> _password = new("--password") { HelpName = "TEXT", Description = $"Its password. The variable {PasswordVariable} keeps it out of the process list." };
    private readonly Option<bool> _tls = new("--tls") { Description = "Connects with TLS." };
    private readonly Option<string> _authority = new("--ca") { HelpName = "FILE", Description = "Connects with TLS, and trusts the authority in this PEM file." };

    public BrokerOptions(Command command, string description, bool isRequired)
    {
        (_address.Description, _address.Required) = (description, isRequired);
        foreach (Option option in new Option[] { _address, _user, _password, _tls, _authority })
        {
            command.Add(option);
        }
    }

    /// <summary>Null where no broker is named.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="site">A site's login, for what the command line leaves out.</param>
    public Broker? Read(ParseResult parsed, LinkOptions? site = null)
    {
        if (parsed.GetValue(_address) is not string address)
        {
            return new Option[] { _user, _password, _tls, _authority }.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is Option stray
                ? throw new BadInputException($"{stray.Name} needs --mqtt: the built-in broker has no login.")
                : null;
        }

        string? authorityPath = parsed.GetValue(_authority) ?? (site is { CaFile.Length: > 0 } ? site.CaFile : null);
        bool usesTls = parsed.GetValue(_tls) || authorityPath is not null || site is { UsesTls: true };
        string user = parsed.GetValue(_user) ?? site?.User ?? "";
        if (user.Length == 0 && parsed.GetValue(_password) is not null)
        {
            throw new BadInputException("--password needs --user.");
        }

        (string host, int? port) = Split(address);
        return new Broker(host, port ?? (usesTls ? TlsPort : PlainPort))
        {
            User = user,
            Password = user.Length == 0 ? "" : parsed.GetValue(_password) ?? Environment.GetEnvironmentVariable(PasswordVariable) ?? site?.Password ?? "",
            UsesTls = usesTls,
            Authority = authorityPath is null ? null : ReadAuthority(authorityPath),
        };
    }

    /// <summary>The message does not repeat the text, in which someone may have put a password.</summary>
    private static (string Host, int? Port) Split(string address) =>
        Uri.TryCreate($"mqtt://{address}", UriKind.Absolute, out Uri? uri) && uri is { Host.Length: > 0, UserInfo: "", PathAndQuery: "/", Fragment: "", Port: not 0 }
            ? (uri.IdnHost, uri.Port < 0 ? null : uri.Port)
            : throw new BadInputException("--mqtt must be a host and a port from 1 to 65535, as in localhost:1883. A login goes in --user and --password.");

    private static X509Certificate2 ReadAuthority(string path)
    {
        try
        {
            return X509Certificate2.CreateFromPem(TextFile.ReadAll(path, SizeLimit.Settings));
        }
        catch (CryptographicException e)
        {
            throw new BadInputException($"{path} holds no certificate in PEM form. Name the file that begins with -----BEGIN CERTIFICATE-----.", e);
        }
    }
}
