DOTNET ?= dotnet
export DOTNET_NOLOGO := 1
BUILD := $(DOTNET) build --configuration Release --verbosity quiet -consoleLoggerParameters:NoSummary

.PHONY: build run test lint format tables bench clean

# Leaves the program at bin/harness.
build:
	@$(BUILD) src/Harness.Cli >&2
	@mkdir -p bin && cp scripts/harness bin/harness

run: build
	@bin/harness run experiments/quick-start.yaml

test:
	@$(BUILD) Harness.sln
	$(DOTNET) test src/Harness.Tests --configuration Release --no-build $(TEST_OPTIONS)

# The build runs the analyzers and the style rules, with warnings as errors.
lint:
	$(DOTNET) format Harness.sln --verify-no-changes
	$(BUILD) Harness.sln

format:
	$(DOTNET) format Harness.sln

PAPERS ?= $(addprefix experiments/,density-test half-space-mass copula-mixtures nunc)

tables: build
	bin/harness run $(PAPERS)

# All benchmarks, or those that ONLY names.
bench:
	@$(BUILD) src/Harness.Benchmarks
	@$(DOTNET) artifacts/bin/Harness.Benchmarks/release/Harness.Benchmarks.dll $(ONLY)

clean:
	rm -rf artifacts bin reports
