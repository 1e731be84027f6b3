from ..output import print_lines


def command() -> None:
    """List the shipped rulebooks, and what each rests on."""
    from ...rulebook.manifest import parse_manifest, read_source, shipped_manifests

    manifests = [parse_manifest(read_source(path, path.name)) for path in shipped_manifests().values()]
    width = max(len(manifest.id) for manifest in manifests) + 2
    for manifest in manifests:
        extends = f" (extends {', '.join(manifest.extends)})" if manifest.extends else ""
        print_lines(f"{manifest.id:<{width}}{manifest.title}{extends}\n{'':<{width}}Rests on: {manifest.basis}")
    print_lines("\nThe rules are model-written, and no engineer has reviewed them. They do not replace the standards.")
