<?xml version="1.0" encoding="UTF-8"?>
<routes>
    <flow id="left0A0-D0right0" from="left0A0" to="D0right0" end="900" period="exp(0.1111)" departSpeed="max"/>
    <flow id="right0D0-A0left0" from="right0D0" to="A0left0" end="900" period="exp(0.1111)" departSpeed="max"/>
    <flow id="top0A0-A0bottom0" from="top0A0" to="A0bottom0" end="900" period="exp(0.0694)" departSpeed="max"/>
    <flow id="top0A0-D0right0" from="top0A0" to="D0right0" end="900" period="exp(0.0083)" departSpeed="max"/>
    <flow id="bottom0A0-A0top0" from="bottom0A0" to="A0top0" end="900" period="exp(0.0694)" departSpeed="max"/>
    <flow id="bottom0A0-A0left0" from="bottom0A0" to="A0left0" end="900" period="exp(0.0083)" departSpeed="max"/>
    <flow id="left0A0-A0top0" from="left0A0" to="A0top0" end="900" period="exp(0.0069)" departSpeed="max"/>
    <flow id="right0D0-A0bottom0" from="right0D0" to="A0bottom0" end="900" period="exp(0.0069)" departSpeed="max"/>
    <flow id="top1B0-B0bottom1" from="top1B0" to="B0bottom1" end="900" period="exp(0.0694)" departSpeed="max"/>
    <flow id="top1B0-D0right0" from="top1B0" to="D0right0" end="900" period="exp(0.0083)" departSpeed="max"/>
    <flow id="bottom1B0-B0top1" from="bottom1B0" to="B0top1" end="900" period="exp(0.0694)" departSpeed="max"/>
    <flow id="bottom1B0-A0left0" from="bottom1B0" to="A0left0" end="900" period="exp(0.0083)" departSpeed="max"/>
    <flow id="left0A0-B0top1" from="left0A0" to="B0top1" end="900" period="exp(0.0069)" departSpeed="max"/>
    <flow id="right0D0-B0bottom1" from="right0D0" to="B0bottom1" end="900" period="exp(0.0069)" departSpeed="max"/>
    <flow id="top2C0-C0bottom2" from="top2C0" to="C0bottom2" end="900" period="exp(0.0694)" departSpeed="max"/>
    <flow id="top2C0-D0right0" from="top2C0" to="D0right0" end="900" period="exp(0.0083)" departSpeed="max"/>
    <flow id="bottom2C0-C0top2" from="bottom2C0" to="C0top2" end="900" period="exp(0.0694)" departSpeed="max"/>
    <flow id="bottom2C0-A0left0" from="bottom2C0" to="A0left0" end="900" period="exp(0.0083)" departSpeed="max"/>
    <flow id="left0A0-C0top2" from="left0A0" to="C0top2" end="900" period="exp(0.0069)" departSpeed="max"/>
    <flow id="right0D0-C0bottom2" from="right0D0" to="C0bottom2" end="900" period="exp(0.0069)" departSpeed="max"/>
    <flow id="top3D0-D0bottom3" from="top3D0" to="D0bottom3" end="900" period="exp(0.0694)" departSpeed="max"/>
    <flow id="top3D0-D0right0" from="top3D0" to="D0right0" end="900" period="exp(0.0083)" departSpeed="max"/>
    <flow id="bottom3D0-D0top3" from="bottom3D0" to="D0top3" end="900" period="exp(0.0694)" departSpeed="max"/>
    <flow id="bottom3D0-A0left0" from="bottom3D0" to="A0left0" end="900" period="exp(0.0083)" departSpeed="max"/>
    <flow id="left0A0-D0top3" from="left0A0" to="D0top3" end="900" period="exp(0.0069)" departSpeed="max"/>
    <flow id="right0D0-D0bottom3" from="right0D0" to="D0bottom3" end="900" period="exp(0.0069)" departSpeed="max"/>
</routes>
