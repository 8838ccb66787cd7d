"""Checks that a server command has its data, prompts, guides and font: check_install.py COMMAND…"""

import asyncio
import sys

from mcp import Client, StdioServerParameters

DRIVE = {"driver_pulley": "100 mm", "driven_pulley": "250 mm", "center_distance": "400 mm"}


async def check(command: str, *arguments: str) -> None:
    async with Client(StdioServerParameters(command=command, args=list(arguments))) as client:
        answer = await client.call_tool("belt_length", DRIVE | {"belt_type": "SPZ"})
        assert "SPZ1362" in answer.content[0].text, answer
        picture = await client.call_tool("draw_drive", DRIVE)
        assert picture.content[-1].type == "image", picture
        assert len((await client.list_prompts()).prompts) == 4
        resources = (await client.list_resources()).resources
        assert len(resources) == 7
        for resource in resources:
            assert (await client.read_resource(resource.uri)).contents[0].text
    print("The installed server answers.")


asyncio.run(check(*sys.argv[1:]))
