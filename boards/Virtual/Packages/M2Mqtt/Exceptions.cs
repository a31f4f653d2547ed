namespace nanoFramework.M2Mqtt.Exceptions;

/// <summary>The client's queue is full.</summary>
internal sealed class MqttClientException : Exception;

/// <summary>The socket or the TLS handshake failed.</summary>
internal sealed class MqttConnectionException(Exception cause) : Exception("could not reach the broker", cause);

/// <summary>The broker did not answer.</summary>
internal sealed class MqttCommunicationException() : Exception("the broker did not answer");
