using Steading.Firmware.Alarms;
using Steading.Firmware.Control;
using Steading.Firmware.Estimation;
using Steading.Firmware.Settings;
using Steading.Hal;

namespace Steading.Firmware.Telemetry
{
    /// <summary>
    /// Decides what to tell the broker, and when. A tick does one piece of work, the most urgent first, so that no tick grows long.
    /// It runs after the outputs are written, which puts commands between ticks.
    /// </summary>
    public sealed class MqttReporter : IReporter
    {
        private const int StateS = 10;
        private const int HealthS = 60;
        private const int ForecastS = 300;
        private const int MeteredStateS = 900;
        private const int MeteredRestS = 6 * 3600;

        /// <summary>A metered link sends the catalogue on a new connection only if the last is older than this.</summary>
        private const int MeteredCatalogueS = 7 * 86400;
        private const int HistoryEachTick = 4;
        private const int BirthSpreadS = 5;
        private const double Never = double.MaxValue;

        private readonly PanelState _state;
        private readonly NetworkSettings _network;
        private readonly Outbox _outbox;
        private readonly Snapshots _snapshots;
        private readonly Catalogue _catalogue;
        private readonly RemoteControl _remote;
        private readonly HourLog _hours;
        private readonly AlarmLog _alarms;

        /// <summary>Null unless one is being written.</summary>
        private ForecastMessage? _forecast;
        private int _connection;
        private int _alarmRevision;
        private int _dropped;
        private long _outputs;
        private bool _areAlarmsDue;
        private bool _wasStateSent;

        // The uptimes at which each is next due.
        private double _stateS;
        private double _healthS;
        private double _forecastS;
        private double _staleCatalogueS;
        private double _announceS = Never;

        /// <summary>Makes itself the last step of the controller's tick, and opens the link.</summary>
        /// <param name="controller">Has restored its counters by now.</param>
        /// <param name="link">Not yet open.</param>
        /// <param name="board">Null where nothing is known of the board.</param>
        public MqttReporter(Controller controller, IMessageLink link, IBoardHealth? board)
        {
            _state = controller.State;
            _network = _state.Settings.Network;
            _outbox = new Outbox(link, _network.Link.Id, _state.Time);
            _snapshots = new Snapshots(_state, link, board);
            _catalogue = new Catalogue(_state.Settings, _snapshots, _outbox);
            _remote = new RemoteControl(controller.Commands, _state, _outbox);
            _hours = new HourLog(_state);
            _alarms = new AlarmLog(_state);
            controller.Reporter = this;

            string root = _outbox.Root;
            string prefix = _network.DiscoveryPrefix;
            link.Open(root + "status", (root + "set/# " + root + "command/#" + (prefix.Length > 0 ? " " + prefix + "/status" : "")).Split(' '));
        }

        public void Report()
        {
            double nowS = _state.Time.UptimeS;
            NoteChanges();
            IMessageLink link = _outbox.Link;
            int connection = link.Connection;
            if (connection == 0)
            {
                return;
            }

            if (connection != _connection)
            {
                _connection = connection;
                _stateS = _healthS = _forecastS = 0;
                _forecast = null;
                _areAlarmsDue = true;
                _announceS = _network.IsMetered && nowS < _staleCatalogueS ? _announceS : 0;
            }

            // The state goes first, but not twice running, which would starve the rest.
            bool isStateDue = nowS >= _stateS;
            bool isBusy = (!isStateDue || _wasStateSent) && (SendAlarms(nowS)
                || (link.HasRoom && (Listen(nowS) || SendHealth(nowS) || SendForecasts(nowS) || SendHistory() || SendCatalogue(nowS))));
            _wasStateSent = isStateDue && !isBusy;
            if (_wasStateSent)
            {
                // Half a tick early, so that jitter does not put it off by a whole tick.
                _stateS = nowS + (_network.IsMetered ? MeteredStateS : StateS) - (_state.Time.ElapsedS / 2);
                _snapshots.State(_outbox.Begin(nowS), true);
                _outbox.Post("state", Delivery.Snapshot);
            }
        }

        private void NoteChanges()
        {
            AlarmBoard board = _state.Alarms;
            _snapshots.AreCountersRestored |= !board.IsActive(Alarm.NoStore);
            _hours.Update(_snapshots.AreCountersRestored);
            if (board.Revision != _alarmRevision)
            {
                _alarmRevision = board.Revision;
                _alarms.Update();
                _areAlarmsDue = true;
                _stateS = 0;
            }

            // Five bits an output: a modulating heater counts as changed at each step of 5 %.
            long outputs = 0;
            foreach (Output output in _state.Outputs.All)
            {
                outputs = (outputs << 5) + (int)((output.Percent + 4.999) / 5);
            }

            _stateS = outputs == _outputs || _network.IsMetered ? _stateS : 0;
            _outputs = outputs;
        }

        private bool SendAlarms(double nowS)
        {
            if (!_areAlarmsDue)
            {
                return false;
            }

            _areAlarmsDue = false;
            _snapshots.Alarms(_outbox.Begin(nowS));
            _outbox.Post("alarm", Delivery.Snapshot);
            return true;
        }

        private bool Listen(double nowS)
        {
            Message? message = _outbox.Link.Receive();
            if (message == null)
            {
                // A flood gets one answer, once it has passed.
                int dropped = _outbox.Link.Dropped;
                if (dropped != _dropped)
                {
                    _remote.Answer("", (dropped - _dropped).ToString() + " commands were dropped: too many at once, or the link failed");
                    _dropped = dropped;
                }

                return false;
            }

            if (message.Topic != _network.DiscoveryPrefix + "/status")
            {
                string? key = _remote.Obey(message);
                if (key != null)
                {
                    _catalogue.SendSetting(key);
                    _stateS = 0;
                }
            }
            else if (message.Text == "online" && message.Delivery == Delivery.Event && _announceS == Never)
            {
                // Panels started at different times, so their uptimes spread the answers to one birth message.
                _announceS = nowS + ((long)nowS % BirthSpreadS);
            }

            return true;
        }

        private bool SendHealth(double nowS)
        {
            if (nowS < _healthS)
            {
                return false;
            }

            _healthS = nowS + (_network.IsMetered ? MeteredRestS : HealthS);
            _snapshots.HistoryLost = _hours.Lost + _alarms.Lost;
            _snapshots.Health(_outbox.Begin(nowS));
            _outbox.Post("health", Delivery.Snapshot);
            return true;
        }

        private bool SendForecasts(double nowS)
        {
            Outlook outlook = _state.Outlook;
            if (_forecast == null)
            {
                if (nowS < _forecastS || !(outlook.Substrate.IsKnown || outlook.Tank.IsKnown || outlook.Charge.IsKnown))
                {
                    return false;
                }

                _forecastS = nowS + (_network.IsMetered ? MeteredRestS : ForecastS);
                _forecast = new ForecastMessage(outlook, nowS);
            }

            _forecast = _forecast.Continue(_outbox) ? null : _forecast;
            return true;
        }

        private bool SendHistory()
        {
            int sent = 0;
            while (sent < HistoryEachTick && _outbox.Link.HasRoom && (_alarms.SendNext(_outbox) || _hours.SendNext(_outbox)))
            {
                sent++;
            }

            return sent > 0;
        }

        private bool SendCatalogue(double nowS)
        {
            if (nowS >= _announceS)
            {
                _announceS = Never;
                _staleCatalogueS = nowS + MeteredCatalogueS;
                _stateS = 0;
                _catalogue.Restart();
            }

            return _catalogue.Continue();
        }
    }
}
