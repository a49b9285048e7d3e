// SPDX-License-Identifier: GPL-2.0-only
/*
 * Parade TMA525B touchscreen controller
 *
 * Its reports are those of cyttsp5, but its firmware starts unaided and needs
 * no command. There is no public datasheet: the protocol and the waits are
 * those of the drivers in Zephyr and in vendors' SDKs.
 */

#include <linux/bitfield.h>
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/input.h>
#include <linux/input/mt.h>
#include <linux/input/touchscreen.h>
#include <linux/interrupt.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>
#include <linux/workqueue.h>

#include <drm/drm_panel.h>

#define TMA525B_RESET_MS		100
#define TMA525B_BOOT_MS			200
#define TMA525B_POLL_MS			120
#define TMA525B_POLLS			5

/* Failed reads and useless reports in a row, after which the chip is reset */
#define TMA525B_MAX_FAILURES		8

#define TMA525B_MAX_LENGTH		264
#define TMA525B_EMPTY_LENGTH		2
#define TMA525B_EMPTY_MARK		0xff00
#define TMA525B_MAX_CONTACTS		4

#define TMA525B_REPORT_TOUCH		0x01
#define TMA525B_COUNT			GENMASK(4, 0)

#define TMA525B_TYPE			GENMASK(2, 0)
#define TMA525B_TYPE_PROXIMITY		1
#define TMA525B_CONTACT_ID		GENMASK(4, 0)
#define TMA525B_EVENT			GENMASK(6, 5)
#define TMA525B_EVENT_LIFT		3

/* Nothing says that the firmware keeps to low IDs, so each has a slot. */
#define TMA525B_SLOTS			(FIELD_MAX(TMA525B_CONTACT_ID) + 1)

struct tma525b_contact {
	u8 type;
	u8 id_event;
	__le16 x;
	__le16 y;
	u8 pressure;
	u8 shape[3];
} __packed;

struct tma525b_report {
	__le16 length;
	u8 id;
	__le16 time;
	u8 count;
	u8 noise;
	struct tma525b_contact contacts[TMA525B_MAX_CONTACTS];
} __packed;

/* Reasons to keep the chip off */
#define TMA525B_CLOSED			BIT(0)
#define TMA525B_PANEL_OFF		BIT(1)
#define TMA525B_SUSPENDED		BIT(2)

struct tma525b {
	struct i2c_client *client;
	struct input_dev *input;
	struct touchscreen_properties props;
	struct regulator *vcc;
	struct gpio_desc *reset;
	struct drm_panel_follower follower;
	struct work_struct start_work;

	/* Protects the three fields below. The interrupt thread never takes it. */
	struct mutex lock;
	unsigned int off_reasons;
	bool vcc_on;
	bool listening;

	union {
		struct tma525b_report report;
		u8 buffer[TMA525B_MAX_LENGTH];
	};
};

/* Every read starts at the first byte of the oldest report. */
static int tma525b_read(struct tma525b *ts, int size)
{
	int ret = i2c_master_recv(ts->client, ts->buffer, size);

	if (ret < 0)
		return ret;

	return ret == size ? 0 : -EIO;
}

/* Returns the length of the report, or 0 if there is none. */
static int tma525b_read_report(struct tma525b *ts)
{
	int length, error;

	error = tma525b_read(ts, sizeof(ts->report.length));
	if (error)
		return error;

	length = le16_to_cpu(ts->report.length);
	if (length <= TMA525B_EMPTY_LENGTH || length >= TMA525B_EMPTY_MARK)
		return 0;

	/* One that is too long is read too, or it would block those behind it. */
	return tma525b_read(ts, min(length, TMA525B_MAX_LENGTH)) ?: length;
}

/* Returns the name of the field that is wrong, or NULL. */
static const char *tma525b_wrong_field(const struct tma525b_report *report, int length)
{
	unsigned int count = FIELD_GET(TMA525B_COUNT, report->count);
	unsigned long ids = 0;

	if (length < offsetof(struct tma525b_report, contacts) ||
	    length != le16_to_cpu(report->length))
		return "length";

	if (count > TMA525B_MAX_CONTACTS)
		return "count";

	if (length != offsetof(struct tma525b_report, contacts[count]))
		return "length";

	for (unsigned int i = 0; i < count; i++)
		if (__test_and_set_bit(FIELD_GET(TMA525B_CONTACT_ID, report->contacts[i].id_event),
				       &ids))
			return "contact ID";

	return NULL;
}

static void tma525b_report_contact(struct tma525b *ts, const struct tma525b_contact *contact)
{
	/* Beyond the edge, an inverted axis would wrap around. */
	unsigned int x = min_t(unsigned int, le16_to_cpu(contact->x), ts->props.max_x);
	unsigned int y = min_t(unsigned int, le16_to_cpu(contact->y), ts->props.max_y);

	if (FIELD_GET(TMA525B_TYPE, contact->type) == TMA525B_TYPE_PROXIMITY ||
	    FIELD_GET(TMA525B_EVENT, contact->id_event) == TMA525B_EVENT_LIFT)
		return;

	input_mt_slot(ts->input, FIELD_GET(TMA525B_CONTACT_ID, contact->id_event));
	input_mt_report_slot_state(ts->input, MT_TOOL_FINGER, true);
	touchscreen_report_pos(ts->input, &ts->props, x, y, true);
	input_report_abs(ts->input, ABS_MT_PRESSURE, contact->pressure);
}

/* This lifts every contact that has not been reported since the last frame. */
static void tma525b_end_frame(struct tma525b *ts)
{
	input_mt_sync_frame(ts->input);
	input_sync(ts->input);
}

static int tma525b_handle_report(struct tma525b *ts, int length)
{
	const struct tma525b_report *report = &ts->report;
	const char *field;

	if (report->id != TMA525B_REPORT_TOUCH)
		return -ENOMSG;

	field = tma525b_wrong_field(report, length);
	if (field) {
		dev_warn_ratelimited(&ts->client->dev, "dropped a report with a wrong %s\n", field);
		return -EBADMSG;
	}

	for (unsigned int i = 0; i < FIELD_GET(TMA525B_COUNT, report->count); i++)
		tma525b_report_contact(ts, &report->contacts[i]);
	tma525b_end_frame(ts);

	return 0;
}

/* A report that is left unread may keep the line low, and then no edge follows. */
static irqreturn_t tma525b_irq_thread(int irq, void *data)
{
	struct tma525b *ts = data;
	unsigned int failures = 0;
	int ret;

	while (READ_ONCE(ts->listening)) {
		ret = tma525b_read_report(ts);
		if (!ret)
			break;
		if (ret > 0)
			ret = tma525b_handle_report(ts, ret);

		failures = ret ? failures + 1 : 0;
		if (failures == TMA525B_MAX_FAILURES) {
			dev_err_ratelimited(&ts->client->dev,
					    "cannot read a report, resetting: %pe\n", ERR_PTR(ret));
			queue_work(system_long_wq, &ts->start_work);
			break;
		}
	}

	return IRQ_HANDLED;
}

static void tma525b_start_listening(struct tma525b *ts)
{
	WRITE_ONCE(ts->listening, true);
	enable_irq(ts->client->irq);

	/* A finger may be on the glass already. */
	irq_wake_thread(ts->client->irq, ts);
}

static void tma525b_stop_listening(struct tma525b *ts)
{
	if (!ts->listening)
		return;

	WRITE_ONCE(ts->listening, false);
	disable_irq(ts->client->irq);
	tma525b_end_frame(ts);
}

static int tma525b_set_reset(struct tma525b *ts, bool asserted)
{
	int error = gpiod_set_value_cansleep(ts->reset, asserted);

	if (error)
		dev_err(&ts->client->dev, "failed to drive reset-gpios: %pe\n", ERR_PTR(error));

	return error;
}

/* Others may share the supply, so one enable gets exactly one disable that succeeds. */
static int tma525b_set_vcc(struct tma525b *ts, bool on)
{
	int error;

	if (ts->vcc_on == on)
		return 0;

	error = on ? regulator_enable(ts->vcc) : regulator_disable(ts->vcc);
	if (error)
		dev_err(&ts->client->dev, "failed to switch vcc-supply: %pe\n", ERR_PTR(error));
	else
		ts->vcc_on = on;

	return error;
}

static int tma525b_power_on(struct tma525b *ts)
{
	int error;

	error = tma525b_set_reset(ts, true) ?: tma525b_set_vcc(ts, true);
	if (error)
		return error;
	msleep(TMA525B_RESET_MS);

	error = tma525b_set_reset(ts, false);
	if (error)
		return error;
	msleep(TMA525B_BOOT_MS);

	for (int polls = 1; ; polls++) {
		error = tma525b_read(ts, sizeof(ts->report.length));
		if (!error || polls == TMA525B_POLLS)
			break;
		msleep(TMA525B_POLL_MS);
	}
	if (error)
		dev_err(&ts->client->dev, "no answer after reset: %pe\n", ERR_PTR(error));

	return error;
}

/* If a step fails, the supply stays on until the next call. */
static void tma525b_power_off(struct tma525b *ts)
{
	if (ts->vcc_on && !tma525b_set_reset(ts, true))
		tma525b_set_vcc(ts, false);
}

/* This takes 300 ms, which the panel's picture should not wait for. */
static void tma525b_start_work(struct work_struct *work)
{
	struct tma525b *ts = container_of(work, struct tma525b, start_work);

	guard(mutex)(&ts->lock);

	if (ts->off_reasons)
		return;

	tma525b_stop_listening(ts);
	if (tma525b_power_on(ts))
		tma525b_power_off(ts);
	else
		tma525b_start_listening(ts);
}

static void tma525b_forbid(struct tma525b *ts, unsigned int reason)
{
	guard(mutex)(&ts->lock);

	ts->off_reasons |= reason;
	tma525b_stop_listening(ts);
	tma525b_power_off(ts);
}

static void tma525b_allow(struct tma525b *ts, unsigned int reason)
{
	guard(mutex)(&ts->lock);

	ts->off_reasons &= ~reason;
	if (!ts->off_reasons)
		queue_work(system_long_wq, &ts->start_work);
}

static int tma525b_open(struct input_dev *input)
{
	tma525b_allow(input_get_drvdata(input), TMA525B_CLOSED);

	return 0;
}

static void tma525b_close(struct input_dev *input)
{
	tma525b_forbid(input_get_drvdata(input), TMA525B_CLOSED);
}

static int tma525b_panel_prepared(struct drm_panel_follower *follower)
{
	tma525b_allow(container_of(follower, struct tma525b, follower), TMA525B_PANEL_OFF);

	return 0;
}

static int tma525b_panel_unpreparing(struct drm_panel_follower *follower)
{
	tma525b_forbid(container_of(follower, struct tma525b, follower), TMA525B_PANEL_OFF);

	return 0;
}

static const struct drm_panel_follower_funcs tma525b_follower_funcs = {
	.panel_prepared = tma525b_panel_prepared,
	.panel_unpreparing = tma525b_panel_unpreparing,
};

static int tma525b_suspend(struct device *dev)
{
	tma525b_forbid(dev_get_drvdata(dev), TMA525B_SUSPENDED);

	return 0;
}

static int tma525b_resume(struct device *dev)
{
	tma525b_allow(dev_get_drvdata(dev), TMA525B_SUSPENDED);

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(tma525b_pm_ops, tma525b_suspend, tma525b_resume);

static void tma525b_shutdown(struct i2c_client *client)
{
	tma525b_suspend(&client->dev);
}

static void tma525b_release(void *data)
{
	struct tma525b *ts = data;

	tma525b_forbid(ts, TMA525B_CLOSED);
	cancel_work_sync(&ts->start_work);
}

static int tma525b_init_input(struct tma525b *ts)
{
	struct device *dev = &ts->client->dev;
	struct input_dev *input;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	ts->input = input;
	input->name = "Parade TMA525B";
	input->id.bustype = BUS_I2C;
	input->open = tma525b_open;
	input->close = tma525b_close;
	input_set_drvdata(input, ts);

	input_set_capability(input, EV_ABS, ABS_MT_POSITION_X);
	input_set_capability(input, EV_ABS, ABS_MT_POSITION_Y);
	input_set_abs_params(input, ABS_MT_PRESSURE, 0, U8_MAX, 0, 0);

	touchscreen_parse_properties(input, true, &ts->props);
	if (!ts->props.max_x || ts->props.max_x > U16_MAX ||
	    !ts->props.max_y || ts->props.max_y > U16_MAX)
		return dev_err_probe(dev, -EINVAL,
				     "touchscreen-size-x and -y must be from 2 to 65536\n");

	return input_mt_init_slots(input, TMA525B_SLOTS, INPUT_MT_DIRECT | INPUT_MT_DROP_UNUSED);
}

static int tma525b_follow_panel(struct tma525b *ts)
{
	struct device *dev = &ts->client->dev;
	int error;

	if (!drm_is_panel_follower(dev))
		return 0;

	ts->off_reasons |= TMA525B_PANEL_OFF;
	ts->follower.funcs = &tma525b_follower_funcs;
	error = devm_drm_panel_add_follower(dev, &ts->follower);
	if (error)
		return dev_err_probe(dev, error, "failed to follow the panel\n");

	/* A follower is not told when its panel goes away. */
	if (!device_link_add(dev, ts->follower.panel->dev, DL_FLAG_AUTOPROBE_CONSUMER))
		return dev_err_probe(dev, -EINVAL, "failed to link to the panel\n");

	return 0;
}

static int tma525b_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct tma525b *ts;
	int error;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return dev_err_probe(dev, -ENXIO, "the adapter cannot do plain I2C\n");

	if (client->irq <= 0)
		return dev_err_probe(dev, -EINVAL, "interrupts is missing\n");

	ts = devm_kzalloc(dev, sizeof(*ts), GFP_KERNEL);
	if (!ts)
		return -ENOMEM;

	ts->client = client;
	ts->off_reasons = TMA525B_CLOSED;
	mutex_init(&ts->lock);
	INIT_WORK(&ts->start_work, tma525b_start_work);
	i2c_set_clientdata(client, ts);

	ts->vcc = devm_regulator_get(dev, "vcc");
	if (IS_ERR(ts->vcc))
		return dev_err_probe(dev, PTR_ERR(ts->vcc), "failed to get vcc-supply\n");

	ts->reset = devm_gpiod_get(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(ts->reset))
		return dev_err_probe(dev, PTR_ERR(ts->reset), "failed to get reset-gpios\n");

	error = tma525b_init_input(ts);
	if (error)
		return error;

	error = devm_request_threaded_irq(dev, client->irq, NULL, tma525b_irq_thread,
					  IRQF_ONESHOT | IRQF_NO_AUTOEN, client->name, ts);
	if (error)
		return dev_err_probe(dev, error, "failed to request the interrupt\n");

	error = devm_add_action_or_reset(dev, tma525b_release, ts);
	if (error)
		return error;

	error = tma525b_follow_panel(ts);
	if (error)
		return error;

	return input_register_device(ts->input);
}

static const struct of_device_id tma525b_of_match[] = {
	{ .compatible = "parade,tma525b" },
	{ }
};
MODULE_DEVICE_TABLE(of, tma525b_of_match);

static const struct i2c_device_id tma525b_ids[] = {
	{ .name = "tma525b" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, tma525b_ids);

static struct i2c_driver tma525b_driver = {
	.driver = {
		.name = "tma525b",
		.of_match_table = tma525b_of_match,
		.pm = pm_sleep_ptr(&tma525b_pm_ops),
	},
	.probe = tma525b_probe,
	.shutdown = tma525b_shutdown,
	.id_table = tma525b_ids,
};
module_i2c_driver(tma525b_driver);

MODULE_DESCRIPTION("Parade TMA525B touchscreen driver");
MODULE_LICENSE("GPL");
